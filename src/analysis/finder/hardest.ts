import { mapAnytime, type Anytime } from '../../engine/anytime/anytime';
import type { ExampleRequest } from './request';
import { findExample, type FinderProgress } from './search';

export interface HardestProgress extends FinderProgress {
  /** The place of the request that the example meets. */
  readonly met: number;
}

/** A request is given up after this many candidates. */
const MAX_TRIES = 6000;

/**
 * Tries requests that grow harder, and ends with an example for the last one that was met, or with none. Giving up on
 * a request proves nothing.
 */
export function* findHardestExample(
  requests: readonly ExampleRequest[],
  seed: number,
): Anytime<HardestProgress> {
  let [tried, met] = [0, -1];
  let found: FinderProgress['example'] = null;
  for (const [place, request] of requests.entries()) {
    const work = findExample(request, seed);
    let { value } = work.next();
    for (; !value.example && value.tried < MAX_TRIES; { value } = work.next())
      yield { tried: tried + value.tried, example: found, met };
    tried += value.tried;
    if (value.example) [met, found] = [place, value.example];
    else if (place > 0) break;
  }
  if (met < 0) return { tried, example: null, met };
  // The same seed finds it again, and this time goes on to make its values small.
  return yield* mapAnytime(findExample(requests[met], seed), ({ example }) => ({
    tried,
    example: example ?? found,
    met,
  }));
}
