import { Printer, X } from 'lucide-react';
import { useEffect, useLayoutEffect, useMemo, useRef, useState, type ReactElement } from 'react';
import { createPortal } from 'react-dom';
import { runTitle } from '../../../content/algorithms/captions';
import { countItems } from '../../../content/vocabulary';
import { chooseSteps, mostPictures } from '../../../drawing/geometry/pictured-steps';
import { countOf } from '../../../engine';
import { Button } from '../../kit/Button';
import { closeDialog } from '../../kit/overlay';
import { Segments } from '../../kit/Segments';
import { Select } from '../../kit/Select';
import { Progress } from '../../panels/fairness/Progress';
import { useResults, useWorkspace } from '../../panels/workspace';
import { Steps } from './Steps';
import { ValueTables } from './ValueTables';
import { Verdicts } from './Verdicts';
import './handout.css';

const ANSWERS = [
  { value: false, label: 'Without answers' },
  { value: true, label: 'With answers' },
];
/** Pictures in the shorter handouts. Six fill a page. */
const LENGTHS = [1, 6, 12, 24, 48];

const HISTORY_MARK = 'handout';

function close(): void {
  if (history.state === HISTORY_MARK) history.back();
  else closeDialog();
}

/** The run on paper. It takes the page's place, since browsers do not print a modal dialog past its first page. */
export default function HandoutView(): ReactElement {
  const workspace = useWorkspace();
  const docRun = useResults((results) => (results.fresh ? results.docRun : null));
  const [answers, setAnswers] = useState(true);
  const [wanted, setWanted] = useState<number | null>(null);
  const view = useRef<HTMLDialogElement>(null);
  const [opener] = useState(document.activeElement as HTMLElement | null);
  const most = useMemo(() => (docRun ? chooseSteps(docRun, mostPictures(docRun)).length : 1), [docRun]);
  const count = Math.min(wanted ?? most, most);

  useLayoutEffect(() => {
    workspace.view.setState({ playing: false });
    view.current?.focus();
    // It fills the window like a page, so Back must close it and do nothing more.
    if (history.state !== HISTORY_MARK) history.pushState(HISTORY_MARK, '');
    addEventListener('popstate', closeDialog);
    return () => removeEventListener('popstate', closeDialog);
  }, [workspace]);
  // Not a layout effect: the opener is hidden until this view has left the page.
  useEffect(() => () => returnFocus(opener), [opener]);

  const lengthName = (length: number): string => {
    if (length === 1) return 'The result only';
    return length > (docRun?.run.events.length ?? 0) ? 'Every step' : `${length} of the steps`;
  };
  const lengths = [...LENGTHS.filter((length) => length < most), most];
  const options = lengths.map((value) => ({ value, label: lengthName(value) }));
  return createPortal(
    <dialog
      ref={view}
      open
      tabIndex={-1}
      aria-label="Handout"
      onKeyDown={({ key }) => key === 'Escape' && close()}
      className="handout static min-h-dvh w-full bg-transparent text-ink outline-none print:min-h-0"
    >
      <div className="top-0 z-10 flex flex-wrap items-center justify-center gap-2 border-b bg-paper p-2 sm:sticky print:hidden">
        <Segments label="Answers" options={ANSWERS} value={answers} onChange={setAnswers} />
        <Select label="Pictures" options={options} value={count} onChange={setWanted} />
        <Button look="primary" icon={Printer} onClick={() => print()}>
          Print
        </Button>
        <Button icon={X} onClick={close}>
          Close
        </Button>
        <Progress />
      </div>
      {docRun && (
        <main className="sheet light mx-auto max-w-[210mm] space-y-6 bg-paper p-3 text-[0.8125rem] text-ink sm:my-4 sm:p-[15mm] sm:shadow-lg print:my-0 print:max-w-none print:p-0 print:shadow-none">
          <div>
            <h1 className="text-xl font-semibold">{runTitle(docRun.doc)}</h1>
            <p className="text-muted">
              {`${countOf(docRun.doc.instance.agents.length, 'agent')}, ${countItems(docRun.doc.instance)}. Made with Maximin Lab.`}
            </p>
          </div>
          <ValueTables instance={docRun.doc.instance} />
          <Steps docRun={docRun} most={count} />
          <Verdicts docRun={docRun} answers={answers} />
        </main>
      )}
    </dialog>,
    document.body,
  );
}

/** Printing lays the header out at the paper's width and back, which replaces its buttons with new ones. */
function returnFocus(opener: HTMLElement | null): void {
  const buttons = [...document.querySelectorAll<HTMLElement>('header button')];
  (opener?.isConnected ? opener : buttons.find((each) => each.textContent === opener?.textContent))?.focus();
}
