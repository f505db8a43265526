import type { Anytime } from '../anytime';
import { randomBelow, seededRandom, type Random } from '../random';
import type { Work } from '../search/work';
import { distanceTo, runOf, type Candidate } from './distance';
import { toExample, type Example } from './example';
import { freshCandidate, neighbourOf, shrunk, type Span } from './moves';
import type { Request } from './request';

export interface Hunt {
  /** How many candidates have been judged. */
  readonly tried: number;
  /** It meets the request. Until the work ends, its values may still shrink. */
  readonly example: Example | null;
}

/** Each fresh start takes the next of these. Zeros make dull homework, but some requests need them. */
const SPANS: readonly Span[] = [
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
  example: Example | null = null;
  private readonly request: Request;
  private readonly random: Random;

  constructor(request: Request, seed: number) {
    this.request = request;
    this.random = seededRandom(seed);
  }

  *run(): Work {
    for (let start = 0; !this.example; start++) {
      const span = SPANS[start % SPANS.length];
      const found = yield* this.walk(span);
      if (!found) continue;
      yield* this.keep(found);
      yield* this.keep(yield* this.shrink(found, span));
    }
  }

  private *keep(candidate: Candidate): Work {
    const run = yield* runOf(this.request, candidate);
    if (run) this.example = toExample(this.request, candidate.values, run);
  }

  private *distance(candidate: Candidate, limit: number): Work<number> {
    if (++this.tried % TRIES_PER_YIELD === 0) yield;
    return yield* distanceTo(this.request, candidate, limit);
  }

  /** A Metropolis walk. How much worse a step may be is drawn first, so most bad steps are dropped half judged. */
  private *walk(span: Span): Work<Candidate | null> {
    const { request, random } = this;
    let current = freshCandidate(request, span, random);
    let distance = yield* this.distance(current, Infinity);
    for (let [nearest, idle] = [distance, 0]; distance > 0; idle++) {
      if (idle > PATIENCE) return null;
      const next = neighbourOf(request, current, span, random);
      const limit = distance - TEMPERATURE * Math.log(1 - random());
      const found = yield* this.distance(next, limit);
      if (found <= limit) [current, distance] = [next, found];
      if (distance < nearest) [nearest, idle] = [distance, 0];
    }
    return current;
  }

  /** Walks among candidates that meet the request, never to larger values. Sideways steps make room to shrink. */
  private *shrink(start: Candidate, { least }: Span): Work<Candidate> {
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
export function* findExample(request: Request, seed: number): Anytime<Hunt> {
  const finder = new Finder(request, seed);
  const work = finder.run();
  while (!work.next().done) yield { tried: finder.tried, example: finder.example };
  return { tried: finder.tried, example: finder.example };
}
