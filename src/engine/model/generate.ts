import { indices } from './allocation';
import { randomBelow, randomNormal, type Random } from './random';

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
