import { packValues } from '../../../../document/packed-values';
import type { Allocation, Instance } from '../../../../engine';
import type { Checks, NotionKey } from '../../../../notions';
import type { Computation } from '../../../../state/computation';
import { runStoppable } from '../../../../state/signals';

const IMPROVING_MS = 1000;

/** Takes Pareto improvements for as long as they are GMMS. The GMMS search alone may leave value wasted. */
export async function improveWithinGmms(
  computation: Pick<Computation, 'run'>,
  instance: Instance,
  start: Allocation,
  milliseconds = IMPROVING_MS,
): Promise<Allocation> {
  const until = performance.now() + milliseconds;
  let best = start;
  await runStoppable(new AbortController().signal, async (signal, stop) => {
    const check = (allocation: Allocation, notion: NotionKey): Promise<Checks> =>
      computation.run(
        'check',
        [packValues(instance), allocation, { notions: [notion], goal: 'verdicts' }],
        () => performance.now() > until && stop(),
        signal,
      );
    for (;;) {
      const better = (await check(best, 'po')).po?.better;
      if (!better || !(await check(better, 'gmms')).gmms?.holds) return;
      best = better;
    }
  });
  return best;
}
