// Whether an answer is right, from the definitions alone, and answers to try.
import fc from 'fast-check';
import {
  EXERCISE_KINDS,
  EXERCISE_SETTINGS,
  LEVELS,
  solutionOf,
  type Answer,
  type Exercise,
  type ExerciseOf,
  type Move,
  type Request,
  type Topic,
} from '../content/exercises';
import {
  bundleValue,
  createInstance,
  fromOwners,
  indices,
  modelOf,
  rotate,
  toValuations,
  weightOf,
  without,
  type Allocation,
  type Valuations,
} from '../engine';
import { definedHolds, definedShare, splitValue } from './any-setting';
import { bruteHolds } from './brute-force';

export const TOPICS: Topic[] = EXERCISE_KINDS.flatMap((kind) =>
  LEVELS.flatMap((level) => EXERCISE_SETTINGS.map((setting) => ({ kind, level, setting }))),
);

export const holdsByDefinition = (notion: string, valuations: Valuations, allocation: Allocation): boolean =>
  (notion === 'efl' ? bruteHolds : definedHolds)(notion, valuations, allocation);

export function meetsByDefinition(
  { holds, fails }: Request,
  valuations: Valuations,
  allocation: Allocation,
): boolean {
  const met = (notion: string) => holdsByDefinition(notion, valuations, allocation);
  return holds.every(met) && !fails.some(met);
}

/** Agents who value nothing never complain, so the notion then speaks of one agent, and within a pair of one other. */
function complainsByDefinition(
  { instance, allocation, notion }: ExerciseOf<'judge'>,
  agent: number,
  other?: number,
): boolean {
  const valuations = toValuations(instance);
  const kept = other === undefined ? indices(allocation.length) : [agent, other];
  const alone = {
    ...valuations,
    agentCount: kept.length,
    units: kept.map((each) => valuations.units[each].map((unit) => (each === agent ? unit : 0n))),
    weights: valuations.weights && kept.map((each) => weightOf(valuations, each)),
  };
  return !holdsByDefinition(
    notion,
    alone,
    kept.map((each) => allocation[each]),
  );
}

/** Every move that the algorithm allows after these. */
export function legalMoves({ instance, algorithm }: ExerciseOf<'trace'>, before: readonly Move[]): Move[] {
  const valuations = toValuations(instance);
  const agents = indices(valuations.agentCount);
  let held: number[][] = agents.map(() => []);
  for (const move of before) {
    if ('swap' in move) held = rotate(held, move.swap);
    else held[move[0]].push(move[1]);
  }
  const pool = indices(valuations.goodCount).filter((item) => !held.flat().includes(item));
  const favourites = (agent: number): Move[] =>
    pool
      .filter((item) =>
        pool.every((other) => valuations.units[agent][item] >= valuations.units[agent][other]),
      )
      .map((item) => [agent, item]);
  if (algorithm === 'round-robin') return favourites(before.length % agents.length);
  if (algorithm === 'picking') {
    const turns: number[] = [];
    const load = (agent: number) =>
      turns.filter((each) => each === agent).length / Number(weightOf(valuations, agent));
    while (turns.length < valuations.goodCount) turns.push(agents.toSorted((a, b) => load(a) - load(b))[0]);
    return favourites((valuations.kind === 'chores' ? turns.reverse() : turns)[before.length]);
  }
  const sees = (agent: number, holder: number) => bundleValue(valuations, agent, held[holder]);
  const envies = (agent: number, other: number) => sees(agent, other) > sees(agent, agent);
  const paths = agents.map((agent) => [agent]);
  for (const path of paths) for (const next of agents) if (!path.includes(next)) paths.push([...path, next]);
  const cycles = (points: typeof envies): Move[] =>
    paths
      .filter((path) => path.every((agent, place) => points(agent, path[(place + 1) % path.length])))
      .map((swap) => ({ swap }));
  if (algorithm === 'efl')
    return cycles(envies).length > 0
      ? cycles(envies)
      : agents.filter((agent) => !agents.some((other) => envies(other, agent))).flatMap(favourites);
  const content = agents.filter((agent) => !agents.some((other) => envies(agent, other)));
  if (content.length > 0) return content.flatMap((agent) => pool.map((item): Move => [agent, item]));
  return cycles((agent, other) => agents.every((holder) => sees(agent, other) >= sees(agent, holder)));
}

function exampleMeets(
  exercise: Exercise,
  request: Request,
  { values = [], owners = [] }: Answer,
  weights?: readonly (number | string)[],
): boolean {
  const instance = createInstance(
    values.map((row) => row.map(Number)),
    undefined,
    undefined,
    { kind: modelOf(exercise.setting).kind, weights },
  );
  return meetsByDefinition(request, toValuations(instance), fromOwners(owners, values.length));
}

/** The answer must be finished. */
export function rightByDefinition(exercise: Exercise, answer: Answer): boolean {
  const { moves = [], owners = [], group = [], agent = 0, other, yes } = answer;
  if (exercise.kind === 'construct')
    return exampleMeets(exercise, exercise, answer, exercise.witness.instance.weights);
  if (exercise.kind === 'implies') {
    const request = { holds: [exercise.premise], fails: [exercise.conclusion] };
    return yes ? 'way' in exercise.reason : exampleMeets(exercise, request, answer, answer.weights);
  }
  const valuations = toValuations(exercise.instance);
  const [agents, piles] = [indices(valuations.agentCount), fromOwners(owners, valuations.agentCount)];
  switch (exercise.kind) {
    case 'trace':
      return moves.every((move, index) =>
        legalMoves(exercise, [...exercise.made, ...moves.slice(0, index)]).some(
          (legal) => JSON.stringify(legal) === JSON.stringify(move),
        ),
      );
    case 'judge':
      return yes
        ? holdsByDefinition(exercise.notion, valuations, exercise.allocation)
        : complainsByDefinition(exercise, agent, other);
    case 'share':
      return (
        splitValue(valuations, exercise.agent, agents, piles) ===
        definedShare(valuations, piles, exercise.agent, 'everyone')
      );
    case 'group': {
      const members = [exercise.agent, ...group];
      const worst = splitValue(
        valuations,
        exercise.agent,
        members,
        members.map((member) => piles[member]),
      );
      return worst > bundleValue(valuations, exercise.agent, exercise.allocation[exercise.agent]);
    }
    case 'allocate':
      return meetsByDefinition(exercise, valuations, piles);
  }
}

/** A finished answer. Chance alone is seldom right, so most of it stays near the solution. */
export function someAnswer(exercise: Exercise, below: (bound: number) => number): Answer {
  const solved = solutionOf(exercise).answer;
  const pick = <T>(options: readonly T[]): T => options[below(options.length)];
  const nudged = <T>(list: readonly T[], other: (place: number) => T): T[] =>
    list.map((each, place) => (below(list.length) === 0 ? other(place) : each));
  if (exercise.kind === 'construct' || exercise.kind === 'implies') {
    if (exercise.kind === 'implies' && below(4) === 0) return { yes: true };
    const {
      values = indices(2).map(() => indices(4).map(() => below(5))),
      owners = indices(4).map(() => below(2)),
    } = solved;
    const fixed = exercise.kind === 'construct' ? exercise.fixed.map(String) : [];
    return {
      ...solved,
      ...(exercise.kind === 'implies' && { yes: false }),
      ...(exercise.kind === 'implies' &&
        modelOf(exercise.setting).weighted && {
          weights: nudged(solved.weights ?? [1, 2], () => 1 + below(3)),
        }),
      values: values.map((row, agent) =>
        nudged(row, (good) => (fixed.includes(`${agent},${good}`) ? row[good] : below(12))),
      ),
      owners: nudged(owners, () => below(values.length)),
    };
  }
  const agents = indices(exercise.instance.agents.length);
  if (exercise.kind === 'trace') {
    const moves = [...exercise.made];
    for (let count = 0; count < exercise.count; count++) {
      const pool = indices(exercise.instance.goods.length).filter(
        (item) => !moves.some((move) => move[1] === item),
      );
      const swap = fc.sample(fc.shuffledSubarray(agents, { minLength: 2 }), {
        numRuns: 1,
        seed: below(1000),
      })[0];
      const wild: Move = below(3) === 0 ? { swap } : [pick(agents), pick(pool)];
      const legal = legalMoves(exercise, moves);
      moves.push(below(5) === 0 || legal.length === 0 ? wild : pick(legal));
    }
    return { moves: moves.slice(exercise.made.length) };
  }
  if (exercise.kind === 'judge') {
    const agent = pick(agents);
    const pairwise = !['prop', 'prop1', 'mms', 'gmms'].includes(exercise.notion);
    return below(3) === 0
      ? { yes: true }
      : { yes: false, agent, ...(pairwise && { other: pick(without(agents, agent)) }) };
  }
  if (exercise.kind !== 'group') return { owners: nudged(solved.owners ?? [], () => pick(agents)) };
  const others = without(agents, exercise.agent);
  const group = below(3) > 0 ? (solved.group ?? []) : [...new Set([pick(others), pick(others)])];
  const members = [exercise.agent, ...group];
  const start = (solved.owners ?? []).map((member) => (members.includes(member) ? member : pick(members)));
  const pooled = members.flatMap((member) => exercise.allocation[member]);
  return {
    group,
    owners: nudged(start, () => pick(members)).map((member, item) => (pooled.includes(item) ? member : -1)),
  };
}
