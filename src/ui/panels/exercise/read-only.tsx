import type { ReactElement } from 'react';
import { statementOf, type Exercise, type Explanation } from '../../../content/exercises';
import { ValueTable } from '../ValueTable';
import { MovingPicture } from '../proof/MovingPicture';

/** A mark, a hint or a step of a solution, on its own. */
export function ExplanationView({
  explanation: { text, table, picture },
}: {
  readonly explanation: Explanation;
}): ReactElement {
  return (
    <div className="break-inside-avoid space-y-2">
      <p>{text}</p>
      {table && <ValueTable {...table} />}
      {picture && <MovingPicture picture={picture} className="mx-auto h-60 max-w-xl" />}
    </div>
  );
}

/** An exercise to read, with no controls. */
export function StatementView({ exercise }: { readonly exercise: Exercise }): ReactElement {
  const { text, table, notes, question } = statementOf(exercise);
  return (
    <>
      <p>{text}</p>
      {table && (
        <div className="relative overflow-x-auto print:overflow-visible">
          <ValueTable {...table} />
        </div>
      )}
      {notes.map((note) => (
        <p key={note} className="text-muted">
          {note}
        </p>
      ))}
      <p className="font-semibold">{question}</p>
    </>
  );
}
