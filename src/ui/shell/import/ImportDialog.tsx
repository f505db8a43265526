import { useState, type ReactElement } from 'react';
import { countItems } from '../../../explain/vocabulary';
import { createDoc } from '../../../document/document';
import { countOf, modelOf } from '../../../engine';
import type { Reading, ReadOptions } from '../../../formats/read/reading';
import { mainWorkspace, startNewWork } from '../../../state/app';
import { notify } from '../../../state/notices';
import { Button } from '../../kit/Button';
import { Dialog } from '../../kit/Dialog';
import { closeDialog } from '../../kit/overlay';
import { Findings } from './Findings';
import { SourceBox } from './SourceBox';
import { useAttempt } from './useAttempt';

interface Props {
  /** What was dropped or pasted on the page. */
  readonly input?: File | string;
}

function sizeOf({ instance }: Pick<Reading, 'instance'>): string {
  return `${countOf(instance.agents.length, 'agent')} and ${countItems(instance)}`;
}

export default function ImportDialog({ input: given = '' }: Props): ReactElement {
  const [request, setRequest] = useState<{ input: File | string; options: ReadOptions }>({
    input: given,
    options: {},
  });
  const { input, options } = request;
  const [defaultKind] = useState(() => modelOf(mainWorkspace.doc.instance.kind).kind);
  const { attempt, busy } = useAttempt(request, defaultKind);
  const reading = attempt && 'instance' in attempt ? attempt : null;
  const isOpen = attempt?.ambiguities.some(({ settled }) => !settled) ?? false;
  const ready = reading !== null && !busy && !isOpen;

  const accept = (): void => {
    if (!ready) return;
    closeDialog();
    startNewWork(createDoc(reading.instance, reading.allocation));
    notify({ kind: 'news', text: `Imported ${sizeOf(reading)}.` });
  };
  // Choices outlive a small correction of the text, but not new data.
  const changeInput = (next: File | string): void => {
    const isEdit =
      typeof next === 'string' && typeof input === 'string' && Math.abs(next.length - input.length) <= 1;
    setRequest({ input: next, options: isEdit ? options : {} });
  };
  const changeOptions = (change: ReadOptions): void =>
    setRequest({ input, options: { ...options, ...change } });

  return (
    <Dialog
      title="Import"
      wide
      actions={
        <>
          <p role="status" className="min-w-0 flex-1 self-center text-muted">
            {busy ? 'Reading…' : isOpen ? 'Answer the question first.' : reading && sizeOf(reading)}
          </p>
          <Button onClick={closeDialog}>Cancel</Button>
          <Button
            look="primary"
            data-autofocus={given !== '' || undefined}
            aria-disabled={!ready}
            onClick={accept}
          >
            Import
          </Button>
        </>
      }
    >
      <div className="grid grid-cols-1 gap-3">
        <SourceBox input={input} compact={attempt !== null} onChange={changeInput} />
        {attempt ? (
          <Findings attempt={attempt} options={options} onChange={changeOptions} />
        ) : (
          <p className="text-muted">
            A row per agent and a column per good, with or without names. Spreadsheets (CSV, xlsx), class
            surveys, Markdown, LaTeX, numpy, MATLAB, Julia, Python, JSON and saved files all open as they are.
            Your data stays on this device.
          </p>
        )}
      </div>
    </Dialog>
  );
}
