import type { TieRule } from '../../algorithms';
import type { AlgorithmKey } from '../../algorithms/list';
import { generateValues, indices, seededRandom } from '../../engine';

/** Both ends count. */
export type Interval = readonly [min: number, max: number];

export interface ExperimentSettings {
  readonly agents: Interval;
  readonly goods: Interval;
  /** In each cell. */
  readonly instances: number;
  readonly seed: number;
  readonly algorithm: AlgorithmKey;
  readonly ties: TieRule;
  /** Whether every instance is also searched for a GMMS allocation. */
  readonly search: boolean;
}

/** Section 7 of the paper. */
export const DEFAULT_SETTINGS: ExperimentSettings = {
  agents: [3, 5],
  goods: [3, 11],
  instances: 1000,
  seed: 1,
  algorithm: 'efl',
  ties: 'turns',
  search: false,
};

export const ALLOWED = {
  agents: [2, 10],
  goods: [2, 50],
  instances: [1, 100_000],
  seed: [0, 1e9],
} as const satisfies Record<string, Interval>;

/** The columns of Figure 1. The two kinds on one stream are the same instances, before and after sorting. */
export const KINDS = {
  gaussian: { distribution: 'gaussian', sameOrder: false, stream: 0 },
  gaussian_sop: { distribution: 'gaussian', sameOrder: true, stream: 0 },
  uniform: { distribution: 'uniform', sameOrder: false, stream: 1 },
  uniform_sop: { distribution: 'uniform', sameOrder: true, stream: 1 },
} as const;

export type Kind = keyof typeof KINDS;
export const KIND_KEYS = Object.keys(KINDS) as Kind[];

export interface ExperimentCell {
  readonly agents: number;
  readonly goods: number;
  readonly kind: Kind;
}

/** The integer that stands for 1. It is large enough to make ties rare, as they are among real numbers. */
const TOP = 1_000_000;

function within([min, max]: Interval): number[] {
  return indices(max - min + 1).map((offset) => min + offset);
}

/** In the reading order of Figure 1, which leaves out sizes with fewer goods than agents. */
export function cellsOf(settings: ExperimentSettings): ExperimentCell[] {
  return within(settings.agents).flatMap((agents) =>
    within(settings.goods)
      .filter((goods) => goods >= agents)
      .flatMap((goods) => KIND_KEYS.map((kind) => ({ agents, goods, kind }))),
  );
}

export function cellKey({ agents, goods, kind }: ExperimentCell): string {
  return `${agents}-${goods}-${kind}`;
}

/** Each instance has a stream of its own, so it is the same whoever makes it, and whichever others are made. */
export function instanceValues(
  seed: number,
  { agents, goods, kind }: ExperimentCell,
  index: number,
): number[][] {
  const { distribution, sameOrder, stream } = KINDS[kind];
  const random = seededRandom(seed, agents, goods, stream, index);
  return generateValues({ distribution, sameOrder, agents, goods, top: TOP }, random);
}
