import type { Work } from '../work';
import type { Incumbent } from './objective';

/**
 * A complete search and a local search take turns until one of them ends. The local search has most of the time while
 * the incumbent keeps improving, and ever less, down to a quarter, once it has stopped.
 */
export function* inTurns(complete: Work, local: Work, incumbent: Incumbent): Work {
  let [latest, improvedAt] = [incumbent.allocation, 0];
  for (let turn = 0; ; turn++) {
    if (incumbent.allocation !== latest) [latest, improvedAt] = [incumbent.allocation, turn];
    const [usual, rare] = turn < 2 * improvedAt + 20 ? [local, complete] : [complete, local];
    if ((turn % 4 === 3 ? rare : usual).next().done) return;
    yield;
  }
}
