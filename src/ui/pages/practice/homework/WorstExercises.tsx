import type { ReactElement } from 'react';
import { taskTitle, type Homework } from '../../../../content/homework/homework';
import { worstFirst, type Marked } from '../../../../content/homework/marking';

interface Props {
  readonly homework: Homework;
  readonly rows: readonly Marked[];
}

export function WorstExercises({ homework, rows }: Props): ReactElement {
  return (
    <section className="panel space-y-2 p-4">
      <h3 className="heading">Exercises, the worst first</h3>
      <ul aria-label="Exercises, the worst first" className="space-y-3">
        {worstFirst(homework, rows).map(({ task, right, wrong, unfinished }) => (
          <li key={task} className="space-y-1">
            <p className="font-medium">{`${task + 1}. ${taskTitle(homework.tasks[task])}`}</p>
            <div aria-hidden className="flex h-2 overflow-hidden rounded-full">
              <div className="bg-good" style={{ flexGrow: right }} />
              <div className="bg-bad" style={{ flexGrow: wrong }} />
              <div className="bg-line" style={{ flexGrow: unfinished }} />
            </div>
            <p className="text-xs text-muted">{`${right} right, ${wrong} wrong, ${unfinished} unfinished`}</p>
          </li>
        ))}
      </ul>
    </section>
  );
}
