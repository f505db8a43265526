import type { Run } from '../algorithms/algorithm';
import type { Anytime } from '../anytime/anytime';
import type { Work } from '../anytime/work';
import { randomBelow, seededRandom, type Random } from '../model/random';
import { distanceTo, runOf, type Candidate } from './distance';
import { freshCandidate, neighbourOf, shrunk, type ValueRange } from './moves';
import type { ExampleRequest } from './request';

export interface FinderProgress {
  /** How many candidates have been judged. */
  readonly tried: number;
  /** It meets the request. Until the work ends, its values may still shrink. */
  readonly example: { readonly values: Candidate['values']; readonly run: Run } | null;
}

/** Each fresh start takes the next of these. Zeros make dull homework, but some requests need them. */
const VALUE_RANGES: readonly ValueRange[] = [
  { least: 1, most: 12 },
  { least: 1, most: 30 },
  { least: 1, most: 20 },
  { least: 0, most: 12 },
  { least: 1, most: 100 },
  { least: 0, most: 40 },
];
/** A walk ends after this many steps without a new nearest candidate. */
const PATIENCE = 1200;
const TEMPERATURE = 0.006;
/** Shrinking stops at one digit. Going on to the very least would make every seed give much the same example. */
const SMALL = 9;
const SHRINKING_STEPS = 3000;
const TRIES_PER_YIELD = 20;

class Finder {
  tried = 0;
  example: FinderProgress['example'] = null;
  private readonly random: Random;

  constructor(
    private readonly request: ExampleRequest,
    seed: number,
  ) {
    this.random = seededRandom(seed);
  }

  *run(): Work {
    for (let start = 0; !this.example; start++) {
      const range = VALUE_RANGES[start % VALUE_RANGES.length];
      const found = yield* this.walk(range);
      if (!found) continue;
      yield* this.keep(found);
      yield* this.keep(yield* this.shrink(found, range));
    }
  }

  private *keep(candidate: Candidate): Work {
    const run = yield* runOf(this.request, candidate);
    if (run) this.example = { values: candidate.values, run };
  }

  private *distance(candidate: Candidate, limit: number): Work<number> {
    if (++this.tried % TRIES_PER_YIELD === 0) yield;
    return yield* distanceTo(this.request, candidate, limit);
  }

  /** A Metropolis walk. How much worse a step may be is drawn first, so most bad steps are dropped half judged. */
  private *walk(range: ValueRange): Work<Candidate | null> {
    const { request, random } = this;
    let current = freshCandidate(request, range, random);
    let distance = yield* this.distance(current, Infinity);
    for (let [nearest, idle] = [distance, 0]; distance > 0; idle++) {
      if (idle > PATIENCE) return null;
      const next = neighbourOf(request, current, range, random);
      const limit = distance - TEMPERATURE * Math.log(1 - random());
      const found = yield* this.distance(next, limit);
      if (found <= limit) [current, distance] = [next, found];
      if (distance < nearest) [nearest, idle] = [distance, 0];
    }
    return current;
  }

  /** Walks among candidates that meet the request, never to larger values. Sideways steps make room to shrink. */
  private *shrink(start: Candidate, { least }: ValueRange): Work<Candidate> {
    const { request, random } = this;
    const excess = ({ values }: Candidate): number =>
      values.flat().reduce((sum, value) => sum + Math.max(0, value - SMALL), 0);
    let current = start;
    for (let step = 0; step < SHRINKING_STEPS && excess(current) > 0; step++) {
      const agent = randomBelow(random, request.agents);
      const next =
        Math.max(...current.values[agent]) > SMALL && random() < 0.6
          ? shrunk(current, agent, random)
          : neighbourOf(request, current, { least, most: Math.max(...current.values.flat()) }, random);
      if (excess(next) <= excess(current) && (yield* this.distance(next, 0)) === 0) current = next;
    }
    return current;
  }
}

/** It ends only with an example, so the caller sets the budget. The same request and seed give the same one. */
export function* findExample(request: ExampleRequest, seed: number): Anytime<FinderProgress> {
  const finder = new Finder(request, seed);
  const work = finder.run();
  while (!work.next().done) yield { tried: finder.tried, example: finder.example };
  return { tried: finder.tried, example: finder.example };
}
