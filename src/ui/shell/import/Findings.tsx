import { ChevronDown, ChevronUp, CircleAlert } from 'lucide-react';
import { useRef, useState, type ReactElement } from 'react';
import { Button } from '../../kit/Button';
import type { Attempt } from './attempt';
import { KindChoice, Question, RowRange, Switches, type OptionsProps } from './Controls';
import { Preview } from './Preview';
import { withRole } from './role-changes';
import { RoleEditor } from './RoleEditor';

/** What the reader made of the input, with the means to correct it. */
export function Findings({
  attempt,
  ...controls
}: OptionsProps & { readonly attempt: Attempt }): ReactElement {
  const { layout, kind, assumptions, ambiguities, availableRows, outline } = attempt;
  const [isEditing, setEditing] = useState(false);
  const editButton = useRef<HTMLButtonElement>(null);
  const notes =
    'allocation' in attempt && attempt.allocation
      ? [...assumptions, 'The allocation, shown in bold, is opened too.']
      : assumptions;
  return (
    <>
      {'problem' in attempt && (
        <div className="flex flex-wrap items-center gap-2 rounded-lg bg-bad-wash px-3 py-2">
          <p role="alert" className="flex grow basis-80 gap-2 wrap-anywhere">
            <CircleAlert aria-hidden className="mt-0.5 size-4 shrink-0 text-bad" />
            <span>
              <strong className="font-semibold text-bad">This cannot be imported as it is:</strong>{' '}
              {attempt.problem}.
            </span>
          </p>
          {outline?.fault.map((line) => (
            <Button
              key={line.axis}
              onClick={() => {
                // This button is about to go, and the focus would go with it.
                editButton.current?.focus({ preventScroll: true });
                controls.onChange(withRole(controls.options, outline.roles, line, 'skip'));
              }}
            >
              Skip {line.axis === 'row' ? outline.unit : line.axis} {line.number}
            </Button>
          ))}
        </div>
      )}
      {kind && <KindChoice kind={kind} {...controls} />}
      {availableRows !== undefined && <RowRange available={availableRows} {...controls} />}
      {ambiguities.map((ambiguity) => (
        <Question key={ambiguity.question} ambiguity={ambiguity} {...controls} />
      ))}
      {outline && (
        <div className="flex flex-wrap items-center justify-between gap-x-5 gap-y-1">
          <Switches layout={layout} {...controls} />
          <Button
            ref={editButton}
            icon={isEditing ? ChevronUp : ChevronDown}
            aria-expanded={isEditing}
            onClick={() => setEditing(!isEditing)}
          >
            Rows and columns
          </Button>
        </div>
      )}
      {outline && isEditing && <RoleEditor outline={outline} {...controls} />}
      {'instance' in attempt && <Preview instance={attempt.instance} allocation={attempt.allocation} />}
      {notes.length > 0 && (
        <section aria-label="What was assumed">
          <h3 className="font-semibold">What was assumed</h3>
          <ul className="mt-1 list-disc pl-5 text-muted wrap-anywhere">
            {notes.map((note) => (
              <li key={note}>{note}</li>
            ))}
          </ul>
        </section>
      )}
    </>
  );
}
