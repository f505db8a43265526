import { CircleAlert } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { createDoc } from '../../../document/document';
import { countOf } from '../../../engine';
import type { Reading, ReadOptions } from '../../../formats/read/reading';
import { startNewWork } from '../../../state/app';
import { notify } from '../../../state/notices';
import { Button } from '../../kit/Button';
import { Dialog } from '../../kit/Dialog';
import { closeDialog } from '../../kit/overlay';
import { Question, RowRange, Switches } from './Controls';
import { Preview } from './Preview';
import type { Attempt } from './reader-worker';
import { SourceBox } from './SourceBox';
import { useAttempt } from './useAttempt';

interface Props {
  /** What was dropped or pasted on the page. */
  readonly input?: File | string;
}

function sizeOf({ instance }: Reading): string {
  return `${countOf(instance.agents.length, 'agent')} and ${countOf(instance.goods.length, 'good')}`;
}

export default function ImportDialog({ input: given = '' }: Props): ReactElement {
  const [request, setRequest] = useState<{ input: File | string; options: ReadOptions }>({
    input: given,
    options: {},
  });
  const { input, options } = request;
  const { attempt, busy } = useAttempt(request);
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

interface FindingsProps {
  readonly attempt: Attempt;
  readonly options: ReadOptions;
  readonly onChange: (change: ReadOptions) => void;
}

function Findings({ attempt, ...changing }: FindingsProps): ReactElement {
  const { layout, assumptions, ambiguities, availableRows } = attempt;
  const notes =
    'allocation' in attempt && attempt.allocation
      ? [...assumptions, 'The allocation, shown in bold, is opened too.']
      : assumptions;
  return (
    <>
      {'problem' in attempt && (
        <p role="alert" className="flex gap-2 rounded-lg bg-bad-wash px-3 py-2 wrap-anywhere">
          <CircleAlert aria-hidden className="mt-0.5 size-4 shrink-0 text-bad" />
          <span>
            <strong className="font-semibold text-bad">This cannot be imported as it is:</strong>{' '}
            {attempt.problem}.
          </span>
        </p>
      )}
      {availableRows !== undefined && <RowRange available={availableRows} {...changing} />}
      {ambiguities.map((ambiguity) => (
        <Question key={ambiguity.question} ambiguity={ambiguity} {...changing} />
      ))}
      {Object.keys(layout).length > 0 && <Switches layout={layout} {...changing} />}
      {'instance' in attempt && <Preview reading={attempt} />}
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
