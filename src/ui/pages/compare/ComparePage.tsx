import { ArrowUpRight } from 'lucide-react';
import { useMemo, type ReactElement } from 'react';
import { algorithmText } from '../../../content/algorithms';
import { sizeText } from '../../../content/vocabulary';
import { defaultAlgorithm, isOpen, settingOf } from '../../../engine';
import { compareAll, hasOwnAllocation, isSettled, type ColumnKey } from '../../../state/comparison';
import { ComputationControls } from '../../kit/ComputationControls';
import { useIsWide } from '../../kit/measure';
import { Select } from '../../kit/Select';
import { useComputation } from '../../kit/useComputation';
import { CompareSwitch } from '../../panels/CompareSwitch';
import { TIE_OPTIONS } from '../../panels/playback/AlgorithmPanel';
import { useDoc, useWorkspace } from '../../panels/workspace';
import { columnKeys, columnName } from './columns';
import { ComparisonTable } from './ComparisonTable';
import { openColumn } from './exits';
import { NarrowComparison } from './NarrowComparison';

export default function ComparePage(): ReactElement {
  const workspace = useWorkspace();
  const wide = useIsWide();
  const doc = useDoc((whole) => whole);
  const work = useMemo(() => compareAll.bind(null, doc), [doc]);
  const { value: comparison = {}, ...controls } = useComputation(work);
  const settled = Object.values(comparison).filter(
    ({ search, checks }) => !isOpen(search) && isSettled(checks),
  );
  const keys = columnKeys(doc);
  const expected = keys.length - (hasOwnAllocation(doc) ? 0 : 1);
  const setting = settingOf(doc.instance);

  const heading = (key: ColumnKey): ReactElement => {
    const column = comparison[key];
    if (key === 'own' && !column)
      return <span className="block pt-0.5 font-semibold">{columnName(key)}</span>;
    return (
      <button
        type="button"
        disabled={!column}
        title={`${key === 'own' ? '' : `${algorithmText(key, setting).summary} `}Open it in Explore.`}
        onClick={() => column && openColumn(key, column)}
        className="min-h-6 w-full rounded-md leading-4 font-semibold text-balance enabled:hover:bg-ink/8"
      >
        {columnName(key)}
        <ArrowUpRight aria-hidden className="ml-0.5 inline size-3.5 align-[-2px] text-accent" />
      </button>
    );
  };

  return (
    <div className="mx-auto max-w-3xl px-2 pb-2 wide:max-w-[110rem] wide:px-3 wide:pb-3">
      <section aria-label="Compare" className="panel overflow-clip">
        <div className="flex flex-wrap items-center gap-x-3 gap-y-1 border-b px-3 py-2 max-wide:mb-2 wide:h-15 wide:flex-nowrap wide:px-4 wide:py-0">
          <h2 className="sr-only">Compare</h2>
          <CompareSwitch page="compare" />
          <p className="shrink-0 text-xs text-muted">{sizeText(doc.instance)}</p>
          <p className="grow text-xs text-muted">
            A star marks the best. Choose a name to open it in Explore, or a verdict to see its evidence.
          </p>
          <div className="shrink-0 empty:hidden max-wide:order-last max-wide:w-full">
            <ComputationControls
              {...controls}
            >{`${settled.length} of ${expected} allocations settled.`}</ComputationControls>
          </div>
          {defaultAlgorithm(setting) === 'efl' && (
            <Select
              label="Tie rule"
              className="shrink-0"
              options={TIE_OPTIONS}
              value={doc.ties}
              onChange={(ties) => workspace.edit((before) => ({ ...before, ties }))}
            />
          )}
        </div>
        {wide ? (
          <ComparisonTable doc={doc} comparison={comparison} keys={keys} heading={heading} />
        ) : (
          <NarrowComparison key={setting} doc={doc} comparison={comparison} />
        )}
      </section>
    </div>
  );
}
