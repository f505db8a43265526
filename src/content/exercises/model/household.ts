import { createInstance, modelOf, type Instance } from '../../../engine';
import type { ExerciseSetting } from './exercise';

// Frozen with the generator, whose exercises carry these names. They are short so that a row fits a phone.
export const AGENTS = ['Ada', 'Ben', 'Chen', 'Dev'];
const GOODS = ['Bike', 'Desk', 'Lamp', 'Rug', 'Sofa', 'Vase', 'Tent', 'Kite', 'Map'];
const CHORES = ['Bins', 'Cook', 'Dust', 'Iron', 'Mop', 'Shop', 'Wash', 'Mow', 'Tidy'];

export const HOUSEHOLD = { agents: AGENTS.length, goods: GOODS.length };

export function householdOf(
  setting: ExerciseSetting,
  values: readonly (readonly number[])[],
  weights: readonly number[] = [],
): Instance {
  const { kind, inCosts } = modelOf(setting);
  const items = (inCosts ? CHORES : GOODS).slice(0, values[0].length);
  return createInstance(values, AGENTS.slice(0, values.length), items, { kind, weights });
}
