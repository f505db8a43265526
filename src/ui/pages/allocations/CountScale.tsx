import type { ReactElement } from 'react';
import { countMatching, type NotionFilter, type PatternCounts } from '../../../analysis';
import { countText } from '../../../content/measures';
import { NO_NOTIONS } from '../../../content/verdicts';
import { drawScale } from '../../../drawing/geometry/scale';
import type { Setting } from '../../../engine';
import type { NotionKey } from '../../../notions';
import { notionText } from '../../../notions/explanations';
import { useSize } from '../../kit/measure';
import { ScaleArrows } from '../../panels/fairness/Scale';
import { verdictColours, VerdictIcon } from '../../panels/fairness/VerdictMark';
import { useScaleOrder } from '../../panels/workspace';

interface Props {
  readonly setting: Setting;
  readonly counts: PatternCounts | undefined;
  readonly filter: NotionFilter;
  readonly onChange: (filter: NotionFilter) => void;
}

/** How much taller a row is with a count and a bar. */
const COUNT_ROOM = 1.35;

/** From no demand to "must hold", to "must fail", and back. */
function cycled({ holds, fails }: NotionFilter, key: NotionKey): NotionFilter {
  const others = (keys: readonly NotionKey[]): NotionKey[] => keys.filter((each) => each !== key);
  if (holds.includes(key)) return { holds: others(holds), fails: [...others(fails), key] };
  return fails.includes(key) ? { holds, fails: others(fails) } : { holds: [...holds, key], fails };
}

/** The scale of fairness, with how many of the matching allocations meet each notion. */
export function CountScale({ setting, counts, filter, onChange }: Props): ReactElement {
  const [ref, size] = useSize();
  const notions = useScaleOrder();
  const { boxOf, arrows, minHeight } = drawScale(size, setting, notions);
  const total = counts ? countMatching(counts, {}) : 1;
  // The counts span many powers of ten.
  const barWidth = (count = 0): string => `${(100 * Math.log1p(count)) / Math.log1p(total)}%`;
  if (notions.length === 0) return <p className="text-muted">{NO_NOTIONS}</p>;
  return (
    <>
      <div
        ref={ref}
        role="group"
        aria-label="Notions"
        style={{ minHeight: minHeight && minHeight * COUNT_ROOM }}
        className="relative min-h-96 grow"
      >
        {size.width > 0 && <ScaleArrows arrows={arrows} />}
        {notions.map((key) => {
          const { x, y, width, height } = boxOf(key);
          const { name, title } = notionText(key, setting);
          const demand = filter.holds.includes(key) ? true : filter.fails.includes(key) ? false : null;
          const count = counts && countMatching(counts, { ...filter, holds: [...filter.holds, key] });
          const amongAll = counts && countMatching(counts, { holds: [key] });
          const text = count === undefined ? '…' : countText(count);
          return (
            <button
              key={key}
              type="button"
              data-notion={key}
              aria-label={
                demand === false
                  ? `${name} must fail`
                  : `${name}${demand ? ' must hold' : ''}, met by ${text}`
              }
              title={
                amongAll === undefined ? title : `${title}: ${countText(amongAll)} of all ${countText(total)}`
              }
              onClick={() => onChange(cycled(filter, key))}
              style={{ left: x, top: y, width, height }}
              className={`absolute flex flex-col items-center justify-center overflow-hidden rounded-lg border pb-1 leading-4 hover:shadow-md ${demand === null ? 'border-edge/60 bg-paper' : verdictColours(demand)}`}
            >
              <span className="flex items-center gap-1 text-[0.93em] font-semibold">
                {demand !== null && <VerdictIcon holds={demand} />}
                {name}
              </span>
              <span className="text-xs tabular-nums">{text}</span>
              <span
                className="absolute bottom-0 left-0 h-1 bg-edge/35"
                style={{ width: barWidth(amongAll) }}
              />
              <span
                className="absolute bottom-0 left-0 h-1 bg-accent transition-[width]"
                style={{ width: barWidth(count) }}
              />
            </button>
          );
        })}
      </div>
      <p className="text-xs text-muted">
        Press a notion once if it must hold, and twice if it must fail. The bars are logarithmic.
      </p>
    </>
  );
}
