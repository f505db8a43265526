import type { Census, Measure, NotionFilter, Scatter } from '../../../analysis';
import type { Instance } from '../../../engine';
import type { Compute } from '../../../state/computation';

/**
 * Cached on the page, since any worker may get the next job. Nothing needs evicting: a census has at most 14 measures and
 * 5 million allocations, which makes 70 MB.
 */
const known = new WeakMap<Census, Map<Measure, Uint8Array>>();

/** The work for one plot. Each axis is worked out once for a census. */
export function plotting(
  instance: Instance,
  census: Census,
  filter: NotionFilter,
  axes: Scatter['axes'],
): Compute<Scatter | null> {
  return async (computation, report) => {
    const cached = known.get(census) ?? new Map<Measure, Uint8Array>();
    known.set(census, cached);
    const missing = [...new Set(axes)].filter((measure) => !cached.has(measure));
    await Promise.all(
      missing.map(async (measure) => {
        const cells = await computation.run('cells', [instance, census, measure]);
        if (cells) cached.set(measure, cells);
      }),
    );
    const [across, up] = axes.map((measure) => cached.get(measure));
    if (across && up)
      await computation.run('scatter', [instance, census, filter, axes, [across, up]], report);
  };
}
