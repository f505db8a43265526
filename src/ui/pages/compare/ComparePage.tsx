import { useMemo, type ReactElement } from 'react';
import { defaultAlgorithm, usesTies } from '../../../algorithms';
import { isOpen, settingOf } from '../../../engine';
import { sizeText } from '../../../explain/vocabulary';
import { columnKeys, compareAll, hasOwnAllocation, isSettled } from '../../../state/comparison';
import { ComputationControls } from '../../kit/ComputationControls';
import { useComputation } from '../../kit/useComputation';
import { CompareSwitch } from '../../panels/CompareSwitch';
import { TieRuleSelect } from '../../panels/playback/AlgorithmPanel';
import { useDoc, useNotionChoice } from '../../panels/workspace';
import { Overview } from './Overview';
import { SideBySide } from './SideBySide';

export default function ComparePage(): ReactElement {
  const doc = useDoc((whole) => whole);
  const setting = settingOf(doc.instance);
  const choice = useNotionChoice();
  const work = useMemo(() => compareAll.bind(null, doc, choice), [doc, choice]);
  const { value: comparison = {}, ...controls } = useComputation(work);
  const settled = Object.values(comparison).filter(
    ({ search, checks }) => !isOpen(search) && isSettled(checks, setting, choice),
  );
  const expected = columnKeys(doc).length - (hasOwnAllocation(doc) ? 0 : 1);

  return (
    <div className="mx-auto max-w-3xl px-2 pb-2 wide:max-w-[110rem] wide:px-3 wide:pb-3">
      <section aria-label="Compare" className="panel overflow-clip">
        <div className="flex flex-wrap items-center gap-x-3 gap-y-1 border-b px-3 py-2 max-wide:mb-2 wide:h-15 wide:flex-nowrap wide:px-4 wide:py-0">
          <h2 className="sr-only">Compare</h2>
          <CompareSwitch page="compare" />
          <p className="shrink-0 text-xs text-muted">{sizeText(doc.instance)}</p>
          <p className="grow text-xs text-muted">
            A star marks the best on this one instance, which promises nothing about the next.
          </p>
          <div className="shrink-0 empty:hidden max-wide:order-last max-wide:w-full">
            <ComputationControls
              {...controls}
            >{`${settled.length} of ${expected} allocations settled.`}</ComputationControls>
          </div>
          {usesTies(defaultAlgorithm(setting), setting) && <TieRuleSelect className="shrink-0" />}
        </div>
        <Overview comparison={comparison} />
        <SideBySide comparison={comparison} />
      </section>
    </div>
  );
}
