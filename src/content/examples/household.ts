import { createDoc, type Doc } from '../../document/document';
import { createInstance, type Allocation } from '../../engine';
import { OPENING } from './opening';

/** A small instance among the opening's flatmates, with its things unless others are named. */
export function householdDoc(
  values: readonly (readonly number[])[],
  allocation?: Allocation,
  goods = OPENING.goods.slice(0, values[0].length),
): Doc {
  return createDoc(createInstance(values, OPENING.agents.slice(0, values.length), goods), allocation);
}

/** The same, where all agents agree on the values. */
export function agreedDoc(row: readonly number[], allocation: Allocation, goods?: string[]): Doc {
  const values = allocation.map(() => row);
  return householdDoc(values, allocation, goods);
}
