import { fromOwners, randomBelow, seededRandom, type Anytime, type Valuations } from '../../engine';
import { checkFairness, type NotionChoice } from '../../notions';
import type { CensusProgress } from './census';
import type { Pattern } from './patterns';

export const SAMPLE_SIZE = 1000;
/** The effort for one allocation. What is open after that stays undecided. */
const MAX_SLICES = 1000;

/** Complete allocations drawn uniformly, with replacement, and checked one by one. A seed always draws the same. */
export function* takeSample(
  valuations: Valuations,
  seed: number,
  total = SAMPLE_SIZE,
  notions: NotionChoice = null,
): Anytime<CensusProgress> {
  const { agentCount, goodCount } = valuations;
  const random = seededRandom(seed);
  const drawn: Uint8Array[] = [];
  const patterns = new Uint32Array(total);
  const counts = new Map<string, { pattern: Pattern; count: number; place: number }>();
  let progress: CensusProgress = { judged: 0, total };
  for (let index = 0; index < total; index++) {
    const owners = new Uint8Array(goodCount).map(() => randomBelow(random, agentCount));
    const work = checkFairness(valuations, fromOwners([...owners], agentCount), {
      notions,
      goal: 'verdicts',
    });
    let step = work.next();
    for (let slice = 0; !step.done && slice < MAX_SLICES; slice++, step = work.next()) yield progress;
    const pattern = Object.fromEntries(Object.entries(step.value).map(([key, { holds }]) => [key, holds]));
    const id = JSON.stringify(pattern);
    const { count, place } = counts.get(id) ?? { count: 0, place: counts.size };
    counts.set(id, { pattern, count: count + 1, place });
    patterns[index] = place;
    drawn.push(owners);
    const census = {
      patterns: patterns.slice(0, index + 1),
      counts: [...counts.values()],
      drawn: [...drawn],
    };
    progress = { judged: index + 1, total, census };
  }
  return progress;
}
