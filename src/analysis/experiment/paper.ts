import { sumOf } from '../../engine/model/sums';
import { KIND_KEYS, type ExperimentCell } from './settings';
import { meanOf, type Tally } from './tally';

export const PAPER_INSTANCES = 1000;

/**
 * Figure 1 of Barman, Biswas, Krishnamurthy and Narahari, "Groupwise Maximin Fair Allocation of Indivisible Goods":
 * agents, goods, then the mean GMMS ratio of Algorithm 1 for each kind.
 */
const FIGURE_1 = [
  [3, 3, 1, 1, 1, 1],
  [3, 4, 1, 1, 1, 1],
  [3, 5, 1, 1, 0.998197, 1],
  [3, 6, 0.999301, 0.999971, 0.992801, 0.99344],
  [3, 7, 0.961933, 0.910939, 0.992011, 0.978909],
  [3, 8, 0.969905, 0.911941, 0.992185, 0.969104],
  [3, 9, 0.997792, 0.986942, 0.994841, 0.972598],
  [3, 10, 0.968363, 0.919217, 0.997281, 0.979069],
  [3, 11, 0.970357, 0.905158, 0.996343, 0.980063],
  [4, 4, 1, 1, 1, 1],
  [4, 5, 1, 1, 1, 1],
  [4, 6, 0.999968, 1, 0.996471, 1],
  [4, 7, 0.999987, 1, 0.993764, 0.995377],
  [4, 8, 0.999426, 1, 0.984922, 0.98649],
  [4, 9, 0.952731, 0.89877, 0.986396, 0.973782],
  [4, 10, 0.953442, 0.887536, 0.984365, 0.960049],
  [4, 11, 0.969599, 0.892064, 0.987669, 0.955416],
  [5, 5, 1, 1, 1, 1],
  [5, 6, 1, 1, 1, 1],
  [5, 7, 0.999946, 1, 0.997441, 1],
  [5, 8, 0.999972, 1, 0.996057, 0.995056],
  [5, 9, 0.999834, 1, 0.991772, 0.98796],
  [5, 10, 0.9983, 0.99989, 0.976514, 0.979426],
  [5, 11, 0.9493, 0.894215, 0.980011, 0.969036],
];

/** Null for a size that the paper did not try. */
export function paperMean({ agents, goods, kind }: ExperimentCell): number | null {
  return FIGURE_1.find((row) => row[0] === agents && row[1] === goods)?.[2 + KIND_KEYS.indexOf(kind)] ?? null;
}

/** This run's mean less the paper's, where both are known. */
export function differenceOf(cell: ExperimentCell, tally: Tally): number | null {
  const [ours, theirs] = [meanOf(tally), paperMean(cell)];
  return ours === null || theirs === null ? null : ours - theirs;
}

interface Agreement {
  readonly cells: number;
  /** Of the absolute differences. */
  readonly mean: number;
  readonly largest: number;
}

/** Null if no cell can be compared. */
export function agreementOf(cells: readonly ExperimentCell[], tallies: readonly Tally[]): Agreement | null {
  const gaps = cells.flatMap((cell, place) => differenceOf(cell, tallies[place]) ?? []).map(Math.abs);
  if (gaps.length === 0) return null;
  return { cells: gaps.length, mean: sumOf(gaps) / gaps.length, largest: Math.max(...gaps) };
}
