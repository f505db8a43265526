// Where a run of bag filling stands, for its sentences and its pictures.

import { BAG_FILLING_LINES, indices, without, type Bundle, type Run } from '../../engine';

/** An agent's target is her value of these goods, divided into so many parts. */
interface Target {
  readonly pool: Bundle;
  readonly parts: bigint;
}

export interface BagState {
  readonly bag: Bundle;
  /** The agents who have not left. */
  readonly waiting: readonly number[];
  /** By agent. Until it is fixed, it is what a single good must be worth. An agent who is left alone by then has none. */
  readonly targets: readonly (Target | null)[];
}

export function bagAt({ events, allocation }: Run, step: number): BagState {
  let waiting = indices(allocation.length);
  let pool = indices(allocation.flat().length);
  let bag: number[] = [];
  const targets: (Target | null)[] = [];
  const setTargets = (): void => {
    for (const agent of waiting)
      targets[agent] = waiting.length > 1 ? { pool, parts: BigInt(2 * waiting.length) } : null;
  };
  setTargets();
  for (const event of events.slice(0, step)) {
    if (event.type === 'bag') bag.push(event.good);
    if (event.type !== 'take' && event.type !== 'receive') continue;
    waiting = without(waiting, event.agent);
    if (event.type === 'take') {
      pool = without(pool, event.good);
      setTargets();
    } else if (event.line === BAG_FILLING_LINES.bag) bag = [];
  }
  return { bag, waiting, targets };
}
