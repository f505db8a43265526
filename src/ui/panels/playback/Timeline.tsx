import { useMemo, type ReactElement } from 'react';
import type { Player } from './player';

/** Marks closer together than one part in this many would only overprint each other. */
const MARK_RESOLUTION = 200;

/** A slider over the steps, with a diamond at each swap. */
export function Timeline({ step, last, cycles, goTo }: Player): ReactElement {
  const marks = useMemo(
    () => [...new Set(cycles?.map((at) => Math.round(((at + 1) / last) * MARK_RESOLUTION)))],
    [cycles, last],
  );
  return (
    <div className="relative min-w-0 grow">
      <div aria-hidden className="absolute inset-x-2 top-1/2 h-1 -translate-y-1/2 rounded-full bg-line">
        <div className="h-full rounded-full bg-accent" style={{ width: `${(100 * step) / (last || 1)}%` }} />
        {marks.map((mark) => (
          <span
            key={mark}
            data-swap
            className={`absolute top-1/2 -translate-1/2 rotate-45 bg-cycle ${marks.length > 20 ? 'size-1.5' : 'size-2.5 ring-2 ring-paper'}`}
            style={{ left: `${(100 * mark) / MARK_RESOLUTION}%` }}
          />
        ))}
      </div>
      <input
        type="range"
        aria-label="Timeline"
        aria-valuetext={`Step ${step} of ${last}`}
        className="timeline relative"
        min={0}
        max={last}
        value={step}
        onChange={({ target }) => goTo(target.valueAsNumber)}
      />
    </div>
  );
}
