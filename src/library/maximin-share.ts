import {
  advance,
  at,
  createInstance,
  formatAmount,
  InputError,
  LIMITS,
  searchMaximinShare,
  toValuations,
  type Allocation,
} from '../engine';
import { integerOf, rowOf } from './arguments';
import { checkOptions, DEFAULT_SECONDS, type RunOptions, type Value } from './options';

/** Bounds on a maximin share, as exact text such as `"13"`, `"4.5"` or `"11/2"`. It is exact when they are equal. */
export interface MaximinShare {
  readonly low: string;
  readonly high: string;
  /** All the goods, counted from 0, in piles of which the poorest is worth `low`. */
  readonly partition: Allocation;
}

/**
 * The most that the poorest pile can be worth when goods of these values are put in so many piles.
 *
 * @throws InputError if a value, the number of piles or an option is wrong.
 */
export function maximinShare(
  values: readonly Value[],
  piles: number,
  options: Pick<RunOptions, 'seconds'> = {},
): MaximinShare {
  const { seconds = DEFAULT_SECONDS } = checkOptions(options);
  const pileCount = at('piles', () => integerOf(1, LIMITS.agents)(piles));
  if (Array.isArray(values) && Array.isArray(values[0]))
    throw new InputError('the values must be one agent’s row, not a matrix');
  const instance = createInstance([rowOf(values, 'the values')]);
  const search = searchMaximinShare(toValuations(instance).units[0], pileCount);
  const { low, high, partition } = advance(search, 1000 * seconds).value;
  return { low: formatAmount(instance, 0, low), high: formatAmount(instance, 0, high), partition };
}
