import type { ReactElement } from 'react';
import { statementOf, type Exercise } from '../../../../content/exercises';
import { ValueTable } from '../../../panels/ValueTable';

/** An exercise to read, with no controls. */
export function Posed({ exercise }: { readonly exercise: Exercise }): ReactElement {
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
