import { indices, modelOf, randomBelow, type Owners, type Random } from '../../engine';
import type { ExampleRequest } from './request';
import { changedTerms, freshTerms, type Terms } from './terms';

/** Whole values without their signs, and owners that matter only if the request names no algorithm. */
export interface Candidate {
  readonly values: readonly (readonly number[])[];
  readonly owners: Owners;
  readonly terms: Terms;
}

/** The whole numbers that a value may be. */
export interface ValueRange {
  readonly min: number;
  readonly max: number;
}

function anyValue({ min, max }: ValueRange, random: Random): number {
  return min + randomBelow(random, max - min + 1);
}

/** Half the time the agents roughly agree, since unfairness and swaps need goods that several want. */
export function freshCandidate(request: ExampleRequest, range: ValueRange, random: Random): Candidate {
  const { agents, goods } = request;
  const common = indices(goods).map(() => anyValue(range, random));
  const agreement = random() < 0.5 ? 0.7 : 0;
  return {
    values: indices(agents).map(() =>
      common.map((value) => Math.round(agreement * value + (1 - agreement) * anyValue(range, random))),
    ),
    owners: indices(goods).map((good) => (good < agents ? good : randomBelow(random, agents))),
    terms: freshTerms(request, random),
  };
}

function changeRow(row: readonly number[], range: ValueRange, random: Random): readonly number[] {
  const [good, other] = [randomBelow(random, row.length), randomBelow(random, row.length)];
  const kind = random();
  if (kind < 0.15) return row.with(good, row[other]).with(other, row[good]);
  if (kind < 0.25) return row.with(good, row[other]);
  if (kind < 0.35) return row.with(good, range.min);
  if (kind < 0.6) return row.with(good, anyValue(range, random));
  const step = (random() < 0.5 ? -1 : 1) * (1 + randomBelow(random, range.max / 8));
  return row.with(good, Math.min(Math.max(row[good] + step, range.min), range.max));
}

/** A small change to the terms, to one agent's values or, if the allocation is free, to who holds what. */
export function neighbourOf(
  request: ExampleRequest,
  { values, owners, terms }: Candidate,
  range: ValueRange,
  random: Random,
): Candidate {
  const changed =
    !modelOf(request.setting).plainGoods && random() < 0.15 && changedTerms(request, terms, random);
  if (changed) return { values, owners, terms: changed };
  const agent = randomBelow(random, request.agents);
  if (request.algorithm || random() < 0.85)
    return { owners, terms, values: values.with(agent, changeRow(values[agent], range, random)) };
  const [good, other] = [randomBelow(random, request.goods), randomBelow(random, request.goods)];
  return {
    values,
    terms,
    owners:
      random() < 0.5 ? owners.with(good, agent) : owners.with(good, owners[other]).with(other, owners[good]),
  };
}

/** One agent's values scaled down, or one of them lowered. No positive value becomes 0. */
export function shrunk({ values, owners, terms }: Candidate, agent: number, random: Random): Candidate {
  const row = values[agent];
  const factor = 0.4 + 0.6 * random();
  const lower = (value: number): number => value && Math.max(1, Math.round(value * factor));
  const good = row.indexOf(Math.max(...row));
  return {
    owners,
    terms,
    values: values.with(agent, random() < 0.7 ? row.map(lower) : row.with(good, lower(row[good] - 1))),
  };
}
