import type { Work } from '../../anytime/work';
import type { Incumbent } from '../welfare/objective';

/**
 * A complete search and a local search take turns until one of them ends. The local search has three turns in four while
 * the incumbent keeps improving, and one in four once it has stood still for as long again.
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
