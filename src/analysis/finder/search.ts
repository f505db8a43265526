import { randomBelow, seededRandom, type Anytime, type Coroutine, type Run } from '../../engine';
import { distanceTo, runOf } from './distance';
import { freshCandidate, neighbourOf, shrunk, type Candidate, type ValueRange } from './moves';
import { checkRequest, type ExampleRequest } from './request';
import { exampleValues, valuationsOf, type ExampleValues } from './terms';

export interface FinderProgress {
  /** How many candidates have been judged. */
  readonly tried: number;
  /** It meets the request. Until the work ends, its values may still shrink. */
  readonly example: (ExampleValues & { readonly run: Run }) | null;
}

/** Each fresh start takes the next of these. Zeros make dull homework, but some requests need them. */
const VALUE_RANGES: readonly ValueRange[] = [
  { min: 1, max: 12 },
  { min: 1, max: 30 },
  { min: 1, max: 20 },
  { min: 0, max: 12 },
  { min: 1, max: 100 },
  { min: 0, max: 40 },
];
/** A walk ends after this many steps without a new nearest candidate. */
const PATIENCE = 1200;
const TEMPERATURE = 0.006;
/** Shrinking stops at one digit. Going on to the very least would make every seed give much the same example. */
const SMALL = 9;
const SHRINKING_STEPS = 3000;
const TRIES_PER_YIELD = 20;

/** It ends only with an example, so the caller sets the budget. The same request and seed give the same one. */
export function* findExample(request: ExampleRequest, seed: number): Anytime<FinderProgress> {
  checkRequest(request);
  const random = seededRandom(seed);
  let tried = 0;
  let example: FinderProgress['example'] = null;

  function* search(): Coroutine {
    for (let start = 0; !example; start++) {
      const range = VALUE_RANGES[start % VALUE_RANGES.length];
      const found = yield* walk(range);
      if (!found) continue;
      yield* record(found);
      yield* record(yield* shrink(found, range));
    }
  }

  function* record(candidate: Candidate): Coroutine {
    const { values, owners, terms } = candidate;
    const valuations = valuationsOf(request, values, terms);
    const run = valuations && (yield* runOf(request, valuations, owners));
    if (run) example = { ...exampleValues(request, values, terms), run };
  }

  function* judge(candidate: Candidate, limit: number): Coroutine<number> {
    if (++tried % TRIES_PER_YIELD === 0) yield;
    return yield* distanceTo(request, candidate, limit);
  }

  /** A Metropolis walk. How much worse a step may be is drawn first, so most bad steps are dropped half judged. */
  function* walk(range: ValueRange): Coroutine<Candidate | null> {
    let current = freshCandidate(request, range, random);
    let distance = yield* judge(current, Infinity);
    for (let [nearest, idle] = [distance, 0]; distance > 0; idle++) {
      if (idle > PATIENCE) return null;
      const next = neighbourOf(request, current, range, random);
      const limit = distance - TEMPERATURE * Math.log(1 - random());
      const found = yield* judge(next, limit);
      if (found <= limit) [current, distance] = [next, found];
      if (distance < nearest) [nearest, idle] = [distance, 0];
    }
    return current;
  }

  /** Walks among candidates that meet the request, never to larger values. Sideways steps make room to shrink. */
  function* shrink(start: Candidate, { min }: ValueRange): Coroutine<Candidate> {
    const excess = ({ values }: Candidate): number =>
      values.flat().reduce((sum, value) => sum + Math.max(0, value - SMALL), 0);
    let current = start;
    for (let step = 0; step < SHRINKING_STEPS && excess(current) > 0; step++) {
      const agent = randomBelow(random, request.agents);
      const next =
        Math.max(...current.values[agent]) > SMALL && random() < 0.6
          ? shrunk(current, agent, random)
          : neighbourOf(request, current, { min, max: Math.max(...current.values.flat()) }, random);
      if (excess(next) <= excess(current) && (yield* judge(next, 0)) === 0) current = next;
    }
    return current;
  }

  const work = search();
  while (!work.next().done) yield { tried, example };
  return { tried, example };
}
