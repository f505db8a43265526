import { generateValues, seededRandom } from '../engine';

/** A link to a seeded same-order instance, the kind on which shares are hardest. */
export function randomHash(agents: number, goods: number, top = 1000) {
  const recipe = { distribution: 'uniform', agents, goods, top, sameOrder: true } as const;
  return `#values=${generateValues(recipe, seededRandom(1)).join(';')}`;
}
