// The search for the GMMS ratio within a check. Whoever may be worst off goes first: the worse the ratio, the less the
// others must be searched.
//
// Needs a check of GMMS, for goods or chores.
// Ensures that none of these agents' shares can change the ratio.
// Sound because it only records bounds on shares, from which the verdict works out its own on the ratio.

import type { Coroutine } from '../engine/anytime/anytime';
import { interleave } from '../engine/anytime/scheduler';
import { followShare } from '../engine/maximin/share-search';
import { claimAtPart, partOfClaim } from '../engine/model/claims';
import { compare, ONE, type Rational } from '../engine/model/rational';
import type { KnownVerdicts } from './known-verdicts';
import type { ShareVerdict } from './common/verdict';

/** A hard share must not hide a worse ratio, so after a delay a second agent gets one slice in so many. */
const SECOND_DELAY = 2000;
const SECOND_PERIOD = 4;
/** An agent makes way after so many slices, and each round allows more. */
const FIRST_QUANTUM = 20_000;
const QUANTUM_GROWTH = 4;

export function* searchRatio(verdicts: KnownVerdicts, agents: readonly number[]): Coroutine {
  const { valuations, owns, perspectives } = verdicts;
  const verdict = (): ShareVerdict => verdicts.checks.gmms as ShareVerdict;
  const partAt = (agent: number, bound: 'low' | 'high'): Rational =>
    partOfClaim(valuations, agent, owns[agent], verdict().shares[agent][bound]);

  /** Only a share above this worsens the ratio. Null if hers cannot. */
  function floorOf(agent: number): bigint | null {
    const { holds, shares, worstAgent } = verdict();
    const part = holds === false ? partAt(worstAgent, 'low') : ONE;
    if (part.numerator <= 0n) return null;
    const floor = claimAtPart(valuations, agent, owns[agent], part);
    return shares[agent].high > floor ? floor : null;
  }

  const underWay = new Set<number>();
  const isWaiting = (agent: number): boolean => !underWay.has(agent) && floorOf(agent) !== null;

  function* searchInTurn(): Coroutine {
    for (let round = 0, waiting; (waiting = agents.filter(isWaiting)).length > 0; round++) {
      const quantum = FIRST_QUANTUM * QUANTUM_GROWTH ** round;
      for (const agent of waiting.sort((a, b) => compare(partAt(a, 'high'), partAt(b, 'high')))) {
        const floor = floorOf(agent);
        if (floor === null || underWay.has(agent)) continue;
        const query = { perspective: perspectives[agent], scope: 'any' as const, floor, seed: round };
        const work = followShare(query, verdict().shares[agent], (share) =>
          verdicts.record('gmms', agent, share),
        );
        underWay.add(agent);
        yield* interleave((slices) => (slices < quantum && floorOf(agent) !== null ? work : null));
        underWay.delete(agent);
        yield;
      }
    }
  }

  const [first, second] = [searchInTurn(), searchInTurn()];
  yield* interleave((slices) => (slices < SECOND_DELAY || slices % SECOND_PERIOD > 0 ? first : second));
  yield* first;
  yield* second;
}
