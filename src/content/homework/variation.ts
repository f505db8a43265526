import {
  indices,
  multiply,
  parseValue,
  randomBelow,
  rational,
  toExactDecimal,
  toFraction,
  valueProblem,
  type Allocation,
  type Instance,
  type Random,
} from '../../engine';
import type { Exercise } from '../exercises';

/** Larger ones would make the arithmetic harder for some students. */
const MAX_FACTOR = 3;

function shuffled(count: number, random: Random): number[] {
  const order = indices(count);
  for (let last = count - 1; last > 0; last--) {
    const other = randomBelow(random, last + 1);
    [order[last], order[other]] = [order[other], order[last]];
  }
  return order;
}

/** The row as it is, if a product would pass the limits for a value. */
function scaled(row: readonly string[], factor: number): readonly string[] {
  const products = row.map((text) => {
    const product = multiply(parseValue(text), rational(BigInt(factor)));
    return (text.includes('/') ? null : toExactDecimal(product)) ?? toFraction(product);
  });
  return products.every((text) => valueProblem(text) === null) ? products : row;
}

/**
 * The same exercise up to symmetry, so exactly as hard: rows and columns move under the names, and each row is
 * multiplied by a small factor. Frozen, like the generators.
 */
export function varied(exercise: Exercise, random: Random): Exercise {
  if (exercise.kind === 'construct' || exercise.kind === 'implies') return exercise;
  const { values, weights, agents, goods } = exercise.instance;
  // An algorithm's run depends on the order of the agents.
  const rows = exercise.kind === 'trace' ? indices(agents.length) : shuffled(agents.length, random);
  const columns = shuffled(goods.length, random);
  const instance: Instance = {
    ...exercise.instance,
    values: rows.map((row) =>
      scaled(
        columns.map((column) => values[row][column]),
        1 + randomBelow(random, MAX_FACTOR),
      ),
    ),
    ...(weights && { weights: rows.map((row) => weights[row]) }),
  };
  const moved = (allocation: Allocation): Allocation =>
    rows.map((row) => indices(goods.length).filter((good) => allocation[row].includes(columns[good])));
  return {
    ...exercise,
    instance,
    ...('allocation' in exercise && { allocation: moved(exercise.allocation) }),
    ...('witness' in exercise && { witness: moved(exercise.witness) }),
    ...('agent' in exercise && { agent: rows.indexOf(exercise.agent) }),
  };
}
