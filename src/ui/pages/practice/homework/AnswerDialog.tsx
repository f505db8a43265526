import { useMemo, useState, type ReactElement } from 'react';
import { mark } from '../../../../content/exercises';
import { answerText } from '../../../../content/homework/answer-text';
import { exerciseFor, taskTitle, type Homework } from '../../../../content/homework/homework';
import type { Marked } from '../../../../content/homework/marking';
import { capitalised, isolate } from '../../../../content/words';
import { Button } from '../../../kit/Button';
import { Dialog } from '../../../kit/Dialog';
import { ExplanationView, StatementView } from '../../../panels/exercise/read-only';

interface Props {
  readonly homework: Homework;
  readonly rows: readonly Marked[];
  readonly row: number;
  readonly task: number;
}

/** One student's answer on her own numbers, with the picture of why it is right or wrong. */
export function AnswerDialog({ homework: { tasks }, rows, row: first, task }: Props): ReactElement {
  const [row, setRow] = useState(first);
  const { student, answers, outcomes, place } = rows[row];
  const exercise = useMemo(() => exerciseFor(tasks[task], student), [tasks, task, student]);
  const marked = useMemo(() => mark(exercise, answers[task]), [exercise, answers, task]);
  const said = answerText(exercise, answers[task]);
  const step = (label: string, to: number): ReactElement => (
    <Button aria-disabled={!(to in rows)} onClick={() => to in rows && setRow(to)}>
      {label}
    </Button>
  );
  return (
    <Dialog
      wide
      title={`${isolate(student)}, exercise ${task + 1}`}
      actions={
        <>
          {step('Previous student', row - 1)}
          {step('Next student', row + 1)}
        </>
      }
    >
      <div className="grid gap-x-8 gap-y-4 wrap-anywhere md:min-h-96 md:grid-cols-2">
        <section className="min-w-0 space-y-2">
          <h3 className="heading">{taskTitle(tasks[task])}</h3>
          <StatementView exercise={exercise} />
          <p className="text-xs text-muted">
            From <bdi>{place}</bdi>
          </p>
        </section>
        <section className="min-w-0 space-y-2">
          <h3 className={`heading ${outcomes[task] === 'right' ? 'text-good' : 'text-bad'}`}>
            {capitalised(outcomes[task])}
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
