import { useMemo, type ReactElement } from 'react';
import {
  allocationAt,
  patternAt,
  type Census,
  type Dot,
  type Measure,
  type NotionFilter,
} from '../../../analysis';
import { countText, measureName } from '../../../content/measures';
import { toValuations, type Instance } from '../../../engine';
import type { AllocationsLink } from '../../../formats/link/allocations';
import { ComputationControls } from '../../kit/ComputationControls';
import { Select } from '../../kit/Select';
import { useLatest } from '../../kit/useComputation';
import { AllocationPlot } from '../../panels/chart/AllocationPlot';
import { plotting } from './plotting';
import { openAllocation, type Result, type Shown } from './shown';

interface Props {
  readonly instance: Instance;
  readonly census: Census;
  readonly measures: readonly Measure[];
  readonly filter: NotionFilter;
  readonly link: AllocationsLink;
  readonly results: readonly Result[];
  readonly shown: Shown | undefined;
  readonly onShow: (shown: Shown) => void;
  readonly onChange: (change: Partial<AllocationsLink>) => void;
}

export function PlotSection(props: Props): ReactElement {
  const { instance, census, measures, filter, link, results, shown, onShow, onChange } = props;
  const { x, y } = link;
  const work = useMemo(() => plotting(instance, census, filter, [x, y]), [instance, census, filter, x, y]);
  const { value: scatter, stale, ...controls } = useLatest(work);
  const options = measures.map((value) => ({ value, label: measureName(instance, value) }));
  const shownOf = (target: Dot | Result): Shown =>
    'label' in target
      ? target
      : {
          title: `${target.count === 1 ? 'The allocation' : `One of ${countText(target.count)}`} at this dot${target.matches ? '' : ' (no match)'}`,
          allocation: allocationAt(toValuations(instance), census, target.index),
          verdict: (key) => patternAt(census, target.index)[key],
        };
  return (
    <>
      <div className="grid grid-cols-[repeat(auto-fit,minmax(12rem,1fr))] gap-x-3 gap-y-1.5 wide:max-w-lg">
        <Select label="X" options={options} value={x} onChange={(measure) => onChange({ x: measure })} />
        <Select label="Y" options={options} value={y} onChange={(measure) => onChange({ y: measure })} />
      </div>
      <div
        aria-busy={stale && !!scatter}
        className="mt-1 flex min-h-76 grow flex-col transition-opacity aria-busy:opacity-50 aria-busy:delay-200"
      >
        {scatter ? (
          <AllocationPlot
            instance={instance}
            scatter={scatter}
            marks={results}
            description={`${census.drawn ? 'A sample of the' : 'All'} allocations, by ${measureName(instance, x)} and ${measureName(instance, y)}. The list below has the first of those that match.`}
            ringed={shown?.allocation}
            onPoint={(target) => onShow(shownOf(target))}
            onChoose={(target) => openAllocation(shownOf(target).allocation)}
          />
        ) : (
          <PendingPlot>
            {controls.status === 'running' ? 'Working out the plot…' : 'The plot is not finished.'}
          </PendingPlot>
        )}
      </div>
      <div className="absolute top-1/3 left-1/2 -translate-x-1/2">
        <ComputationControls {...controls}>Plotting.</ComputationControls>
      </div>
      <ul aria-label="Results of the algorithms" className="flex flex-wrap gap-x-1 text-xs">
        {results.map((result) => (
          <li key={result.label}>
            <button
              type="button"
              aria-pressed={result.allocation.join(';') === shown?.allocation.join(';')}
              onPointerEnter={() => onShow(result)}
              onClick={() => onShow(result)}
              className="flex min-h-6 items-center gap-1 rounded-md px-1 text-left hover:bg-ink/8 aria-pressed:bg-ink/8"
            >
              <span className="grid size-4 shrink-0 place-items-center rounded-full bg-ink text-[10px] font-bold text-paper">
                {result.label}
              </span>{' '}
              {result.title}
            </button>
          </li>
        ))}
      </ul>
      <p className="text-xs text-muted">
        Blue dots match, and grey ones do not.
        {!!scatter?.frontier.length && ' The line joins the Pareto optimal ones.'}
        {[x, y].includes('nash') && ' Nash welfare is the geometric mean.'}
      </p>
    </>
  );
}

/** Stands where the plot will be. */
export function PendingPlot({ children }: { readonly children: string }): ReactElement {
  return (
    <p className="grid min-h-76 grow place-items-center rounded-lg border border-dashed p-3 text-center text-muted">
      {children}
    </p>
  );
}
