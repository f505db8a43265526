import { Download } from 'lucide-react';
import { useMemo, type ReactElement } from 'react';
import { useStore } from 'zustand';
import { fileStem, specTitle, titleOf } from '../../../../content/homework/homework';
import { countedHandIns, scoreOf, worstFirst } from '../../../../content/homework/marking';
import { countOf, rational, toDecimal } from '../../../../engine';
import { writeGradebook } from '../../../../formats/homework/gradebook';
import { clearHandIns, countInstead, handIns, NO_HAND_INS } from '../../../../state/hand-ins';
import { Button } from '../../../kit/Button';
import { download } from '../../../kit/download';
import { Inbox } from './Inbox';
import { MarksTable, type MarksProps } from './MarksTable';
import type { HomeworkProps } from './navigation';
import { Remarks } from './Remarks';

export function Marking({ homework, id }: HomeworkProps): ReactElement {
  const { marked, remarks: refused, chosen, progress } = useStore(handIns, (all) => all[id] ?? NO_HAND_INS);
  const { rows, remarks: repeats } = useMemo(() => countedHandIns(marked, chosen), [marked, chosen]);
  const remarks = useMemo(() => [...refused, ...repeats], [refused, repeats]);
  const total = rows.reduce((sum, row) => sum + scoreOf(row), 0);
  const mean = (): string => toDecimal(rational(BigInt(total), BigInt(rows.length)), 1);
  const summary = [
    `${countOf(rows.length, 'student')} marked.`,
    ...(rows.length > 0 ? [`The mean is ${mean()} of ${homework.specs.length}.`] : []),
    ...(remarks.length > 0 ? [`${countOf(remarks.length, 'thing')} to check.`] : []),
  ].join(' ');
  const isEmpty = rows.length + remarks.length === 0;
  return (
    <div className="space-y-2">
      <Inbox homework={homework} id={id} />
      <div className="flex flex-wrap items-center gap-2 px-1 py-1">
        <p role="status" aria-busy={progress !== null} className="finding mr-auto empty:border-0">
          {progress !== null ? `Marking… ${progress} read.` : isEmpty ? null : summary}
        </p>
        {!isEmpty && (
          <>
            <Button disabled={progress !== null} onClick={() => clearHandIns(id)}>
              Start again
            </Button>
            <Button
              look="primary"
              icon={Download}
              disabled={rows.length === 0 || progress !== null}
              onClick={() =>
                download(
                  `${fileStem(titleOf(homework), 'marks')}.csv`,
                  writeGradebook(homework, rows),
                  'text/csv',
                )
              }
            >
              Gradebook CSV
            </Button>
          </>
        )}
      </div>
      <div className="grid items-start gap-2 md:grid-cols-[18rem_minmax(0,1fr)] wide:grid-cols-[24rem_minmax(0,1fr)]">
        <div className="min-w-0 space-y-2">
          {remarks.length > 0 && <Remarks remarks={remarks} onCount={(handIn) => countInstead(id, handIn)} />}
          {rows.length > 0 && <WorstExercises homework={homework} rows={rows} />}
        </div>
        {rows.length > 0 && <MarksTable homework={homework} rows={rows} />}
      </div>
    </div>
  );
}

function WorstExercises({ homework, rows }: MarksProps): ReactElement {
  return (
    <section className="panel space-y-2 p-4">
      <h3 className="heading">Exercises, the worst first</h3>
      <ul aria-label="Exercises, the worst first" className="space-y-3">
        {worstFirst(homework, rows).map(({ index, right, wrong, unfinished }) => (
          <li key={index} className="space-y-1">
            <p className="font-medium">{`${index + 1}. ${specTitle(homework.specs[index])}`}</p>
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
