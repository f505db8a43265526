import { useId, useState, type FormEvent, type ReactElement } from 'react';
import { DISTRIBUTION_NAMES } from '../../../content/distributions';
import { createDoc } from '../../../document/document';
import { createInstance, generateValues, LIMITS, seededRandom, type Distribution } from '../../../engine';
import { mainWorkspace, startNewWork } from '../../../state/app';
import { Button } from '../../kit/Button';
import { Checkbox } from '../../kit/Checkbox';
import { Dialog } from '../../kit/Dialog';
import { fieldsOf } from '../../kit/fields';
import { NumberField } from '../../kit/NumberField';
import { closeDialog } from '../../kit/overlay';
import { Select } from '../../kit/Select';

const OPTIONS = (Object.keys(DISTRIBUTION_NAMES) as Distribution[]).map((value) => ({
  value,
  label: DISTRIBUTION_NAMES[value],
}));

const DESCRIPTIONS: Record<Distribution, string> = {
  uniform: 'Each value is a whole number from 0 to 100, all equally likely.',
  gaussian: 'Values cluster around 50, with a standard deviation of 10.',
  binary: 'Each agent either wants a good (1) or does not (0).',
  identical: 'All agents share one row of uniform values.',
  points: 'Each agent spreads 1,000 points over the goods.',
};

/** The dialog reopens as it was left, on the next seed. */
let nextForm = { distribution: 'uniform' as Distribution, agents: 4, goods: 9, seed: 1, sameOrder: false };

export default function GenerateDialog(): ReactElement {
  const [form, setForm] = useState(nextForm);
  const formId = useId();
  const field = fieldsOf(form, setForm);
  const generate = (event: FormEvent): void => {
    event.preventDefault();
    const { algorithm, ties } = mainWorkspace.doc;
    const instance = createInstance(generateValues({ ...form, top: 100 }, seededRandom(form.seed)));
    startNewWork({ ...createDoc(instance), algorithm, ties });
    nextForm = { ...form, seed: form.seed + 1 };
    closeDialog();
  };
  return (
    <Dialog
      title="Generate an instance"
      actions={
        <Button look="primary" type="submit" form={formId}>
          Generate
        </Button>
      }
    >
      <form id={formId} onSubmit={generate} className="space-y-4">
        <div className="space-y-1.5">
          <Select label="Distribution" options={OPTIONS} {...field('distribution')} />
          <p className="text-muted">{DESCRIPTIONS[form.distribution]}</p>
        </div>
        <div className="grid grid-cols-3 gap-3">
          <NumberField label="Agents" least={1} most={LIMITS.agents} {...field('agents')} />
          <NumberField label="Goods" least={1} most={LIMITS.goods} {...field('goods')} />
          <NumberField label="Seed" least={0} most={1e9} {...field('seed')} />
        </div>
        <Checkbox checked={form.sameOrder} onChange={field('sameOrder').onChange}>
          Same order: everyone ranks the goods alike
        </Checkbox>
        <p className="text-muted">
          The same seed always gives the same instance. Undo brings the present one back.
        </p>
      </form>
    </Dialog>
  );
}
