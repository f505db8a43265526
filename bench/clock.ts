import { advance, type Anytime } from '../src/engine';
import type { Attained } from '../src/engine/anytime/anytime';

function cpuTime(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/**
 * Gives the milliseconds of one core used since the call. Elapsed time overstates that on a busy machine, and the
 * process's CPU time does when the compiler and the collector run on other cores, so it takes the lesser.
 */
export function stopwatch(): () => number {
  const [cpu, wall] = [cpuTime(), performance.now()];
  return () => Math.min(performance.now() - wall, cpuTime() - cpu);
}

export function timed<T>(work: () => T): { value: T; time: number } {
  const elapsed = stopwatch();
  const value = work();
  return { value, time: elapsed() };
}

/** Work that ends after the budget counts as not done. */
export function timedWithin<T>(budget: number, work: Anytime<T>): Attained<T> & { time: number } {
  const elapsed = stopwatch();
  for (;;) {
    const { value, done } = advance(work, 5);
    const time = elapsed();
    if (done || time >= budget) return { value, done: done && time <= budget, time };
  }
}

/** The heap and the typed arrays now, garbage included. */
export function megabytes(): number {
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / 2 ** 20;
}
