import type { Anytime } from '../anytime/anytime';
import { fromOwners } from '../model/allocation';
import { randomBelow, seededRandom } from '../model/random';
import type { Valuations } from '../model/valuations';
import { checkFairness } from '../notions/check';
import { notionsOf } from '../notions/notions';
import type { CensusProgress } from './census';
import { holdsBit, undecidedBit, type Pattern } from './patterns';

export const SAMPLE_SIZE = 1000;
/** The effort for one allocation. What is open after that stays undecided. */
const MAX_SLICES = 1000;

/** Complete allocations drawn uniformly, with replacement, and checked one by one. A seed always draws the same. */
export function* takeSample(
  valuations: Valuations,
  seed: number,
  total = SAMPLE_SIZE,
): Anytime<CensusProgress> {
  const { agentCount, goodCount, setting } = valuations;
  const random = seededRandom(seed);
  const drawn: Uint8Array[] = [];
  const patterns = new Uint32Array(total);
  const counts = new Map<Pattern, number>();
  let progress: CensusProgress = { judged: 0, total };
  for (let index = 0; index < total; index++) {
    const owners = new Uint8Array(goodCount).map(() => randomBelow(random, agentCount));
    const work = checkFairness(valuations, fromOwners([...owners], agentCount), { goal: 'verdicts' });
    let step = work.next();
    for (let slice = 0; !step.done && slice < MAX_SLICES; slice++, step = work.next()) yield progress;
    for (const key of notionsOf(setting)) {
      const holds = step.value[key]?.holds;
      if (holds !== false) patterns[index] |= holds ? holdsBit(key) : undecidedBit(key);
    }
    drawn.push(owners);
    counts.set(patterns[index], (counts.get(patterns[index]) ?? 0) + 1);
    const census = { patterns: patterns.slice(0, index + 1), counts: new Map(counts), drawn: [...drawn] };
    progress = { judged: index + 1, total, census };
  }
  return progress;
}
