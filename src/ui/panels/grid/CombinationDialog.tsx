import { useId, useState, type FormEvent, type ReactElement } from 'react';
import { isolate, shortName } from '../../../explain/words';
import { columnCount } from '../../../document/columns';
import { addCombination } from '../../../document/setting-edits';
import { attempt, indices, InputError, without } from '../../../engine';
import { Button } from '../../kit/Button';
import { Checkbox } from '../../kit/Checkbox';
import { Dialog } from '../../kit/Dialog';
import { closeDialog } from '../../kit/overlay';
import type { GridController } from './controller';
import { single } from './selection';

/** Asks which goods a new combination joins. It starts from those that are selected in the grid. */
export function CombinationDialog({ grid }: { readonly grid: GridController }): ReactElement {
  const { workspace } = grid;
  const formId = useId();
  const [chosen, setChosen] = useState(() => {
    const span = grid.span('goods');
    return span && span.count > 1 ? indices(span.count).map((place) => span.start + place) : [];
  });
  const { instance } = workspace.doc;
  const added = chosen.length < 2 ? null : attempt(() => addCombination(workspace.doc, chosen));
  const ready = added instanceof InputError ? null : added;
  const add = (event: FormEvent): void => {
    event.preventDefault();
    if (!ready) return;
    workspace.edit(() => ready);
    closeDialog();
    // The dialog first hands the focus back to its opener.
    requestAnimationFrame(() => grid.select(single({ row: 0, column: columnCount(instance) })));
  };
  return (
    <Dialog
      title="Add a combination"
      actions={
        <Button look="primary" type="submit" form={formId} disabled={!ready}>
          Add the column
        </Button>
      }
    >
      <form id={formId} onSubmit={add} className="space-y-3">
        <p>
          An agent gets the new column’s value only if she holds all these goods. Make it positive for goods
          that complete each other, like two skates, and negative for goods that do the same job, like two
          bikes.
        </p>
        <fieldset className="grid grid-cols-2 gap-x-3 sm:grid-cols-3">
          <legend className="pb-1 font-semibold">Choose two or more</legend>
          {instance.goods.map((_, good) => (
            <Checkbox
              key={good}
              checked={chosen.includes(good)}
              onChange={(checked) => setChosen(checked ? [...chosen, good] : without(chosen, good))}
            >
              {isolate(shortName(instance.goods, good, 18))}
            </Checkbox>
          ))}
        </fieldset>
        <p role="alert" className="text-bad empty:hidden">
          {added instanceof InputError && `${added.message}.`}
        </p>
      </form>
    </Dialog>
  );
}
