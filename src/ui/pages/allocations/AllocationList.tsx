import { ArrowDown, ArrowUp, ArrowUpRight, Download } from 'lucide-react';
import { memo, useEffect, useMemo, useRef, useState, type ReactElement } from 'react';
import { countMatching, type Census, type Measure, type NotionFilter, type Sorting } from '../../../analysis';
import { countText, measureName, measureText } from '../../../content/measures';
import type { Instance } from '../../../engine';
import { isolate, listOf } from '../../../explain/words';
import { NOTIONS } from '../../../notions';
import { job, type Compute } from '../../../state/computation';
import { Button } from '../../kit/Button';
import { ComputationControls } from '../../kit/ComputationControls';
import { download } from '../../kit/download';
import { useIsWide } from '../../kit/measure';
import { useComputation, useLatest } from '../../kit/useComputation';
import { useNotionChoice, useScaleOrder } from '../../panels/workspace';
import { openAllocation } from './shown';

const FIRST_ROWS = 25;
const MAX_ROWS = 400;
const MAX_EXPORTED = 100_000;

interface Props extends Sorting {
  readonly instance: Instance;
  readonly census: Census;
  readonly measures: readonly Measure[];
  readonly filter: NotionFilter;
  readonly onSort: (sorting: Sorting) => void;
}

/** The matching allocations as a table. Pointing at the plot does not draw it again. */
export const AllocationList = memo(function AllocationList(props: Props): ReactElement {
  const { instance, census, measures, filter, by, descending, onSort } = props;
  const [rowCount, setRowCount] = useState(FIRST_ROWS);
  const sorting = useMemo(() => ({ by, descending }), [by, descending]);
  const work = useMemo(
    () => job('listing', instance, census, filter, sorting, rowCount),
    [instance, census, filter, sorting, rowCount],
  );
  const { value: rows = [], stale, ...controls } = useLatest(work);
  const choice = useNotionChoice();
  const [saving, setSaving] = useState<{ readonly work: Compute<never> }>();
  const saved = useComputation(saving?.work ?? null, Infinity);
  const save: Compute<never> = async (computation) => {
    const csv = await computation.run('listingCsv', [
      instance,
      census,
      filter,
      sorting,
      MAX_EXPORTED,
      choice,
    ]);
    if (csv) download(census.drawn ? 'sample-of-allocations.csv' : 'allocations.csv', csv, 'text/csv');
  };
  const matching = countMatching(census.counts, filter);
  const notions = useScaleOrder();
  const Arrow = descending ? ArrowDown : ArrowUp;
  // A narrow screen shows few columns, and the sorted one must be among them.
  const first = useIsWide() ? null : by;
  const columns = first === null ? measures : [first, ...measures.filter((measure) => measure !== first)];
  const scroller = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (first !== null) scroller.current?.scrollTo({ left: 0 });
  }, [first]);

  return (
    <section aria-label="List" className="panel relative mt-2 wide:mt-3">
      <div className="flex flex-wrap items-center gap-x-3 gap-y-1 border-b px-3 py-2 wide:px-4">
        <h3 className="heading">{census.drawn ? 'Those of the sample that match' : 'Those that match'}</h3>
        <p role="status" aria-label="Rows" className="grow text-xs text-muted">
          {matching > rowCount
            ? `The first ${rowCount} of ${countText(matching)}.`
            : matching === 0 && 'There are none.'}
          <span className="sr-only">{` Sorted by ${measureName(instance, by)}, ${descending ? 'descending' : 'ascending'}.`}</span>
        </p>
        <ComputationControls {...controls}>Sorting.</ComputationControls>
        <ComputationControls {...saved}>Writing the file.</ComputationControls>
        <Button icon={Download} disabled={matching === 0} onClick={() => setSaving({ work: save })}>
          {matching > MAX_EXPORTED ? `CSV of the first ${countText(MAX_EXPORTED)}` : 'CSV'}
        </Button>
      </div>
      <div ref={scroller} className="relative overflow-x-auto">
        <table
          aria-busy={stale}
          className="w-full text-left text-[0.8125rem] transition-opacity aria-busy:opacity-50 aria-busy:delay-200"
        >
          <thead className="text-xs text-muted">
            <tr className="border-b *:px-2 *:font-medium">
              <th scope="col">Open</th>
              {columns.map((measure) => (
                <th
                  key={measure}
                  scope="col"
                  aria-sort={measure !== by ? undefined : descending ? 'descending' : 'ascending'}
                  className="aria-[sort]:text-ink"
                >
                  <button
                    type="button"
                    className="flex min-h-9 items-center gap-1 whitespace-nowrap hover:text-ink"
                    onClick={() =>
                      onSort({ by: measure, descending: measure === by ? !descending : descending })
                    }
                  >
                    {measureName(instance, measure)}
                    <Arrow aria-hidden className={`size-3.5 ${measure === by ? '' : 'invisible'}`} />
                  </button>
                </th>
              ))}
              <th scope="col">Meets</th>
            </tr>
          </thead>
          <tbody>
            {rows.map(({ index, allocation, pattern, ratio }, place) => (
              <tr key={index} className="border-b *:px-2 *:py-0.5 hover:bg-wash">
                <th scope="row">
                  <Button
                    look="quiet"
                    icon={ArrowUpRight}
                    label={`Open row ${place + 1} in Explore`}
                    className="text-accent"
                    onClick={() => openAllocation(allocation)}
                  />
                </th>
                {columns.map((measure) => (
                  <td key={measure} className={typeof measure === 'number' ? 'min-w-36' : ''}>
                    <span className="font-semibold">{measureText(instance, allocation, measure, ratio)}</span>{' '}
                    {typeof measure === 'number' && (
                      <span className="text-xs text-muted">
                        {listOf(
                          allocation[measure].map((good) => isolate(instance.goods[good], 16)),
                          'and',
                          8,
                        )}
                      </span>
                    )}
                  </td>
                ))}
                <td className="min-w-52 text-xs">
                  {notions
                    .filter((key) => pattern[key] !== false)
                    .map((key) => NOTIONS[key].name + (pattern[key] ? '' : ' (undecided)'))
                    .join(', ') || 'none'}
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {matching > rowCount && rowCount < MAX_ROWS && (
        <Button className="m-3" onClick={() => setRowCount(2 * rowCount)}>
          Show more
        </Button>
      )}
    </section>
  );
});
