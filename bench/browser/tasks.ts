import type { Page } from '@playwright/test';

/**
 * The milliseconds of the longest task on the page's own thread during `action`, from the Long Tasks API; 0 if none
 * took 50. Tracing would lengthen the tasks that it measures.
 */
export async function longestTask(page: Page, action: () => Promise<void>): Promise<number> {
  const durations = await page.evaluateHandle(() => {
    const seen: number[] = [];
    new PerformanceObserver((list) =>
      seen.push(...list.getEntries().map(({ duration }) => duration)),
    ).observe({ type: 'longtask' });
    return seen;
  });
  await action();
  return Math.max(0, ...(await durations.jsonValue()));
}
