import { indices } from './allocation';
import { createInstance, type Instance, type SettingInput } from './instance';
import { randomBelow, randomNormal, type Random } from './random';
import { modelOf, type Setting } from './setting';

type RowMaker = (random: Random, goods: number, top: number) => number[];

const uniformRow: RowMaker = (random, goods, top) => indices(goods).map(() => randomBelow(random, top + 1));

/** Section 7 of the paper: mean 0.5 and deviation 0.1 of the range, cut off at 0. */
const gaussianRow: RowMaker = (random, goods, top) =>
  indices(goods).map(() => Math.max(0, Math.round(top * (0.5 + 0.1 * randomNormal(random)))));

/** The gaps between random cuts of 1,000 points, as on Spliddit. */
const pointsRow: RowMaker = (random, goods) => {
  const cuts = [0, ...uniformRow(random, goods - 1, 1000).sort((a, b) => a - b), 1000];
  return indices(goods).map((good) => cuts[good + 1] - cuts[good]);
};

export const DISTRIBUTIONS = {
  uniform: uniformRow,
  gaussian: gaussianRow,
  binary: (random, goods) => uniformRow(random, goods, 1),
  identical: uniformRow,
  points: pointsRow,
} satisfies Record<string, RowMaker>;

export type Distribution = keyof typeof DISTRIBUTIONS;

export interface Recipe {
  readonly distribution: Distribution;
  readonly agents: number;
  readonly goods: number;
  /** Every agent ranks the goods alike: the paper's SOP. */
  readonly sameOrder: boolean;
  /** The integer that stands for 1 in the uniform and Gaussian distributions. */
  readonly top: number;
}

export function generateValues(
  { distribution, agents, goods, sameOrder, top }: Recipe,
  random: Random,
): number[][] {
  const makeRow = (): number[] => {
    const row = DISTRIBUTIONS[distribution](random, goods, top);
    return sameOrder ? row.sort((a, b) => b - a) : row;
  };
  const shared = distribution === 'identical' ? makeRow() : null;
  return indices(agents).map(() => (shared ? [...shared] : makeRow()));
}

const MAX_WEIGHT = 4;
const MAX_PAIRS = 3;

/** Small whole entitlements, which are not all equal unless there is one agent. */
export function generateWeights(agentCount: number, random: Random): number[] {
  for (;;) {
    const weights = indices(agentCount).map(() => 1 + randomBelow(random, MAX_WEIGHT));
    if (agentCount === 1 || new Set(weights).size > 1) return weights;
  }
}

/** Each value is as likely to be below 0 as above. Agents who agreed on the values, or on their order, still do. */
function withSigns(values: number[][], { distribution, sameOrder }: Recipe, random: Random): number[][] {
  const draw = (): number[] => values[0].map(() => (random() < 0.5 ? -1 : 1));
  const shared = distribution === 'identical' ? draw() : null;
  return values.map((row) => {
    const signed = (shared ?? draw()).map((sign, item) => sign * row[item]);
    return sameOrder ? signed.sort((a, b) => b - a) : signed;
  });
}

/** Complements and substitutes in turn. The pairs share no good, so no good makes a bundle worth less. */
function generatePairs(
  values: number[][],
  { distribution, goods }: Recipe,
  random: Random,
): SettingInput['combinations'] {
  const free = indices(goods);
  return indices(Math.min(MAX_PAIRS, goods >> 1)).map((place) => {
    const [a, b] = [0, 1]
      .flatMap(() => free.splice(randomBelow(random, free.length), 1))
      .sort((x, y) => x - y);
    const shared = distribution === 'identical' ? random() : null;
    const extra = (row: number[]): number =>
      Math.round((shared ?? random()) * (place % 2 === 0 ? row[a] + row[b] : -Math.min(row[a], row[b])));
    return { goods: [a, b], values: values.map(extra) };
  });
}

/** For plain goods these are the values of `generateValues`. Throws InputError if the setting allows no such size. */
export function generateInstance(recipe: Recipe, setting: Setting, random: Random): Instance {
  const { kind, signed, weighted, additive } = modelOf(setting);
  const values = generateValues(recipe, random);
  return createInstance(signed ? withSigns(values, recipe, random) : values, undefined, undefined, {
    kind,
    weights: weighted ? generateWeights(recipe.agents, random) : [],
    combinations: additive ? [] : generatePairs(values, recipe, random),
  });
}
