import { useLayoutEffect, useMemo, useState, type ReactElement } from 'react';
import { runTitle } from '../../../content/captions';
import { chooseSteps } from '../../../drawing/geometry/pictured-steps';
import { countOf } from '../../../engine';
import { countItems } from '../../../explain/vocabulary';
import { PaperView } from '../../kit/PaperView';
import { Segments } from '../../kit/Segments';
import { Select } from '../../kit/Select';
import { Progress } from '../../panels/fairness/Progress';
import { useResults, useWorkspace } from '../../panels/workspace';
import { Steps } from './Steps';
import { ValueTables } from './ValueTables';
import { Verdicts } from './Verdicts';

const ANSWERS = [
  { value: false, label: 'Without answers' },
  { value: true, label: 'With answers' },
];
/** Pictures in the shorter handouts. Six fill a page. */
const LENGTHS = [1, 6, 12, 24, 48];

/** The run on paper. */
export default function HandoutView(): ReactElement {
  const workspace = useWorkspace();
  const docRun = useResults((results) => (results.fresh ? results.docRun : null));
  const [answers, setAnswers] = useState(true);
  const [wanted, setWanted] = useState<number | null>(null);
  const max = useMemo(() => (docRun ? chooseSteps(docRun).length : 1), [docRun]);
  const count = Math.min(wanted ?? max, max);

  useLayoutEffect(() => workspace.view.setState({ playing: false }), [workspace]);

  const lengthName = (length: number): string => {
    if (length === 1) return 'The result only';
    return length > (docRun?.run.events.length ?? 0) ? 'Every step' : `${length} of the steps`;
  };
  const lengths = [...LENGTHS.filter((length) => length < max), max];
  const options = lengths.map((value) => ({ value, label: lengthName(value) }));
  const controls = (
    <>
      <Segments label="Answers" options={ANSWERS} value={answers} onChange={setAnswers} />
      <Select label="Pictures" options={options} value={count} onChange={setWanted} />
    </>
  );
  return (
    <PaperView label="Handout" controls={controls} status={<Progress />}>
      {docRun && (
        <>
          <div>
            <h1 className="text-xl font-semibold">{runTitle(docRun.doc)}</h1>
            <p className="text-muted">
              {`${countOf(docRun.doc.instance.agents.length, 'agent')}, ${countItems(docRun.doc.instance)}. Made with Maximin Lab.`}
            </p>
          </div>
          <ValueTables instance={docRun.doc.instance} />
          <Steps docRun={docRun} count={count} />
          <Verdicts docRun={docRun} answers={answers} />
        </>
      )}
    </PaperView>
  );
}
