import { useMemo, useState, type ReactElement } from 'react';
import { mark } from '../../../../content/exercises';
import { answerText } from '../../../../content/homework/answer-text';
import { exerciseFor, specTitle, type Homework } from '../../../../content/homework/homework';
import type { Marked } from '../../../../content/homework/marking';
import { capitalised, isolate } from '../../../../explain/words';
import { Button } from '../../../kit/Button';
import { Dialog } from '../../../kit/Dialog';
import { ExplanationView, StatementView } from '../../../panels/exercise/read-only';

interface Props {
  readonly homework: Homework;
  readonly rows: readonly Marked[];
  readonly row: number;
  readonly index: number;
}

/** One student's answer on her own numbers, with the picture of why it is right or wrong. */
export function AnswerDialog({ homework: { specs }, rows, row: first, index }: Props): ReactElement {
  const [row, setRow] = useState(first);
  const { student, answers, outcomes, place } = rows[row];
  const exercise = useMemo(() => exerciseFor(specs[index], student), [specs, index, student]);
  const marked = useMemo(() => mark(exercise, answers[index]), [exercise, answers, index]);
  const said = answerText(exercise, answers[index]);
  const step = (label: string, to: number): ReactElement => (
    <Button aria-disabled={!(to in rows)} onClick={() => to in rows && setRow(to)}>
      {label}
    </Button>
  );
  return (
    <Dialog
      wide
      title={`${isolate(student)}, exercise ${index + 1}`}
      actions={
        <>
          {step('Previous student', row - 1)}
          {step('Next student', row + 1)}
        </>
      }
    >
      <div className="grid gap-x-8 gap-y-4 wrap-anywhere md:min-h-96 md:grid-cols-2">
        <section className="min-w-0 space-y-2">
          <h3 className="heading">{specTitle(specs[index])}</h3>
          <StatementView exercise={exercise} />
          <p className="text-xs text-muted">
            From <bdi>{place}</bdi>
          </p>
        </section>
        <section className="min-w-0 space-y-2">
          <h3 className={`heading ${outcomes[index] === 'right' ? 'text-good' : 'text-bad'}`}>
            {capitalised(outcomes[index])}
          </h3>
          {said && (
            <p className="rounded-md bg-wash px-2 py-1">
              <span className="text-muted">The student answered: </span>
              {said}
            </p>
          )}
          <ExplanationView key={row} explanation={marked} />
        </section>
      </div>
    </Dialog>
  );
}
