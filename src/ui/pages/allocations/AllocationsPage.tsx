import { Dices } from 'lucide-react';
import { useCallback, useEffect, useMemo, useState, type ReactElement } from 'react';
import { useStore } from 'zustand';
import {
  countMatching,
  measuresOf,
  NO_FILTER,
  SAMPLE_SIZE,
  type Census,
  type NotionFilter,
} from '../../../analysis';
import { countText } from '../../../content/measures';
import type { Doc } from '../../../document/document';
import { attempt, CENSUS_LIMITS, InputError, sumOf, toValuations } from '../../../engine';
import { sizeText } from '../../../explain/vocabulary';
import { listOf } from '../../../explain/words';
import {
  needsSample,
  readAllocationsLink,
  writeAllocationsLink,
  type AllocationsLink,
} from '../../../formats/link/allocations';
import { NOTIONS, type NotionChoice } from '../../../notions';
import { app, mainWorkspace } from '../../../state/app';
import { columnKeys, compareAll } from '../../../state/comparison';
import { job } from '../../../state/computation';
import { Button } from '../../kit/Button';
import { ComputationControls } from '../../kit/ComputationControls';
import { useComputation } from '../../kit/useComputation';
import { CompareSwitch } from '../../panels/CompareSwitch';
import { DamagedLink } from '../../panels/DamagedLink';
import { useDoc, useNotionChoice } from '../../panels/workspace';
import { AllocationDetail } from './AllocationDetail';
import { AllocationList } from './AllocationList';
import { CountScale } from './CountScale';
import { PendingPlot, PlotSection } from './PlotSection';
import { resultsOf, type Shown } from './shown';

function linkFor(
  { instance }: Doc,
  choice: NotionChoice,
  params = app.getState().params,
): AllocationsLink | InputError {
  return attempt(() => readAllocationsLink(params, toValuations(instance), choice));
}

export default function AllocationsPage(): ReactElement {
  const doc = useDoc((whole) => whole);
  const params = useStore(app, (state) => state.params);
  const choice = useNotionChoice();
  const link = useMemo(() => linkFor(doc, choice, params), [params, doc, choice]);
  // Undo can bring back an instance that lacks a chosen agent or notion.
  useEffect(
    () =>
      mainWorkspace.document.subscribe(
        (next) =>
          linkFor(next, mainWorkspace.notions.getState()) instanceof InputError &&
          app.setState({ params: {} }),
      ),
    [],
  );
  // Nothing on screen may outlast its instance or its sample.
  const [showing, setShowing] = useState({ doc, key: 0 });
  if (showing.doc !== doc) setShowing({ doc, key: showing.key + 1 });
  if (link instanceof InputError) return <DamagedLink problem={link.message} />;
  return <Allocations key={`${showing.key} ${link.sample} ${choice?.join()}`} doc={doc} link={link} />;
}

function summaryOf({ counts, drawn }: Census, { holds, fails }: NotionFilter): string {
  const all = `${countText(countMatching(counts, {}))}${drawn ? ' sampled' : ''}`;
  const demands = [
    ...holds.map((key) => NOTIONS[key].name),
    ...fails.map((key) => `not ${NOTIONS[key].name}`),
  ];
  const matching = countMatching(counts, { holds, fails });
  if (demands.length === 0) return `${all} allocation${matching === 1 ? '' : 's'}`;
  return `${matching === 0 ? 'None' : countText(matching)} of ${all} ${matching <= 1 ? 'is' : 'are'} ${listOf(demands, 'and', Infinity)}`;
}

function undecidedIn({ counts }: Census): number {
  return sumOf(counts.map(({ pattern, count }) => (Object.values(pattern).includes(null) ? count : 0)));
}

function Allocations({ doc, link }: { readonly doc: Doc; readonly link: AllocationsLink }): ReactElement {
  const { instance } = doc;
  const valuations = toValuations(instance);
  const { setting, agentCount, goodCount } = valuations;
  const choice = useNotionChoice();
  const sampled = needsSample(valuations);
  const seed = sampled ? link.sample : null;
  const idle = sampled && seed === null;
  const counting = useMemo(
    () => (idle ? null : job('census', instance, seed, choice)),
    [instance, seed, idle, choice],
  );
  const { value: progress, ...controls } = useComputation(counting, Infinity);
  const census = progress?.census;
  const running = controls.status === 'running';
  // The algorithms' results show only in the plot, and would take workers from the count.
  const counted = !!census;
  const comparing = useMemo(
    () => (counted ? compareAll.bind(null, doc, choice) : null),
    [doc, choice, counted],
  );
  const { value: comparison } = useComputation(comparing);
  const results = useMemo(
    () => resultsOf(comparison ?? {}, columnKeys(doc), setting),
    [comparison, doc, setting],
  );
  const measures = useMemo(() => measuresOf(valuations, sampled, choice), [valuations, sampled, choice]);
  const demands = JSON.stringify({ holds: link.holds, fails: link.fails });
  const filter = useMemo(() => JSON.parse(demands) as NotionFilter, [demands]);
  const change = useCallback(
    (changes: Partial<AllocationsLink>) =>
      app.setState({ params: writeAllocationsLink({ ...link, ...changes }, valuations, choice) }),
    [link, valuations, choice],
  );
  const [pointed, setPointed] = useState<Shown>();
  const shown = pointed ?? results.at(0);
  const undecided = census ? undecidedIn(census) : 0;

  return (
    <div className="mx-auto max-w-3xl px-2 pb-2 wide:max-w-[110rem] wide:px-3 wide:pb-3">
      <section aria-label="All allocations" className="panel">
        <div className="flex flex-wrap items-center gap-x-3 gap-y-1 border-b px-3 py-2 wide:h-15 wide:px-4 wide:py-0">
          <h2 className="sr-only">All allocations</h2>
          <CompareSwitch page="allocations" />
          <p className="grow text-xs text-muted">{sizeText(instance)}</p>
          <div className="empty:hidden max-wide:w-full">
            <ComputationControls {...controls}>
              {progress?.judged
                ? `${countText(progress.judged)} of ${countText(progress.total)} allocations judged.`
                : running
                  ? 'Preparing.'
                  : 'No allocation judged yet.'}
            </ComputationControls>
          </div>
        </div>
        {sampled && (
          <div
            className={`flex flex-wrap items-center gap-x-3 gap-y-2 px-3 wide:px-4 ${idle ? 'py-6' : 'border-b bg-lit py-2'}`}
          >
            <p className="grow basis-80">
              <strong className="font-semibold">
                {idle ? 'Too large to count.' : 'A random sample, not a count.'}
              </strong>{' '}
              There are {agentCount}
              <span className="sr-only"> to the power </span>
              <sup>{goodCount}</sup> allocations
              {idle
                ? `, and the limits are ${countText(CENSUS_LIMITS.listed)} allocations, ${CENSUS_LIMITS.agents} agents and ${CENSUS_LIMITS.goods} items.`
                : ', so a notion that none of these meets may still be possible.'}
              {undecided > 0 &&
                ` ${countText(undecided)} have an undecided verdict, which neither holds nor fails.`}
            </p>
            <Button
              look={idle ? 'primary' : 'outline'}
              icon={Dices}
              onClick={() => change({ sample: (seed ?? 0) + 1 })}
            >
              {idle ? `Draw a sample of ${countText(SAMPLE_SIZE)}` : 'Draw another'}
            </Button>
          </div>
        )}
        {!idle && (
          <div className="grid grid-cols-1 *:p-3 wide:h-[clamp(33rem,100dvh-12rem,46rem)] wide:grid-cols-[20rem_minmax(0,1fr)_18.5rem] wide:*:px-4">
            <div className="flex flex-col gap-2">
              <div className="flex min-h-8 items-center gap-2">
                <p role="status" aria-label="Count" className="heading grow leading-tight tabular-nums">
                  {census ? summaryOf(census, filter) : running ? 'Counting…' : 'Not counted yet'}
                </p>
                {filter.holds.length + filter.fails.length > 0 && (
                  <Button onClick={() => change(NO_FILTER)}>Clear</Button>
                )}
              </div>
              <CountScale setting={setting} counts={census?.counts} filter={filter} onChange={change} />
            </div>
            <section
              aria-label="Plot"
              className="relative flex flex-col gap-1.5 max-wide:border-t wide:border-x"
            >
              {census ? (
                <PlotSection
                  {...{ instance, census, measures, filter, link, results, shown }}
                  onShow={setPointed}
                  onChange={change}
                />
              ) : (
                <PendingPlot>The plot follows the count.</PendingPlot>
              )}
            </section>
            <section
              aria-label="The ringed allocation"
              className="relative space-y-2.5 overflow-y-auto max-wide:border-t"
            >
              {census && shown && <AllocationDetail {...{ instance, measures, shown }} />}
            </section>
          </div>
        )}
      </section>
      {census && (
        <AllocationList
          {...{ instance, census, measures, filter }}
          by={link.by}
          descending={link.descending}
          onSort={change}
        />
      )}
    </div>
  );
}
