import type { Coroutine } from '../anytime/anytime';
import { approximate } from '../model/rational';
import { sizeOf, twinsOf, type Valuations } from '../model/valuations';
import { CENSUS_LIMITS, Cursor } from './enumeration';
import { Maxima } from './maxima';
import type { Ranks } from './ranks';

const CANDIDATES_PER_SLICE = 16_384;
/** Dominated vectors are dropped once the set has this many, and then whenever it has doubled. */
const FIRST_BATCH = { additive: CENSUS_LIMITS.listed, combinations: 200_000 } as const;

/**
 * Gives a test of Pareto optimality: whether the agents' values are one of the maximal vectors. With additive values
 * those are built one item at a time (Nemhauser and Ullmann), since an optimal allocation is optimal on its first items
 * too. With combinations that fails, and every allocation is a candidate.
 */
export function* paretoTest(
  valuations: Valuations,
  ranks: readonly Ranks[],
): Coroutine<(bundles: Int32Array) => boolean> {
  const { agentCount, goodCount } = valuations;
  const additive = valuations.combinations.length === 0;
  // Every allocation then has the same sum, and the set would hold them all.
  if (additive && twinsOf(valuations).every((twin) => twin === 0)) return () => true;

  const owns = ranks.map(({ matching }, agent) => matching[agent]);
  const vector = new Int32Array(agentCount);
  const vectorOf = (bundles: Int32Array): Int32Array => {
    for (let agent = 0; agent < agentCount; agent++) vector[agent] = owns[agent][bundles[agent]];
    return vector;
  };

  const scores = ranks.map(({ amounts }, agent) => {
    const size = sizeOf(valuations, agent);
    return Float64Array.from(amounts, (amount) => approximate(amount, size));
  });
  let frontier = new Maxima(scores, 1);
  frontier.add(vector, 0);
  const step = additive ? 1 : goodCount;
  for (let placed = step; placed <= goodCount; placed += step) {
    const cursor = new Cursor({ agentCount, goodCount: placed });
    const [prefixes, ways] = [frontier.labels(), agentCount ** step];
    let [tried, batch]: number[] = [0, FIRST_BATCH[additive ? 'additive' : 'combinations']];
    frontier = new Maxima(scores, Math.min(prefixes.length * ways, batch));
    for (const prefix of prefixes) {
      for (let index = prefix * ways; index < (prefix + 1) * ways; index++) {
        frontier.add(vectorOf(cursor.moveTo(index)), index);
        if (++tried % CANDIDATES_PER_SLICE === 0) yield;
        if (frontier.size < batch) continue;
        yield* frontier.dropDominated();
        batch = Math.max(batch, 2 * frontier.size);
      }
    }
    yield* frontier.dropDominated();
  }
  return (bundles) => frontier.has(vectorOf(bundles));
}
