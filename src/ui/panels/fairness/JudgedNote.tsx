import type { ReactElement } from 'react';
import { unfinishedNote } from '../../../content/verdicts';
import type { DocRun } from '../../../document/scene';
import { useNotionChoice } from '../workspace';

interface Props {
  readonly docRun: DocRun;
  /** Where the user left the run. */
  readonly step?: number;
}

/** Warns that what follows is about an unfinished allocation, or about a later one than the user was looking at. */
export function JudgedNote({ docRun, step = Infinity }: Props): ReactElement | null {
  const { doc, run } = docRun;
  const notes = [
    unfinishedNote(doc.instance, run.allocation, useNotionChoice()),
    doc.mode !== 'hand' && step < run.events.length && `This is the run’s final result, not step ${step}.`,
  ].filter(Boolean);
  return notes.length > 0 ? (
    <p role="note" className="rounded-md bg-lit px-2 py-1 text-xs">
      {notes.join(' ')}
    </p>
  ) : null;
}
