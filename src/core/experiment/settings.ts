import type { AlgorithmKey } from '../algorithms';
import type { TieRule } from '../algorithms/algorithm';
import { indices } from '../allocation';
import { generateValues } from '../generate';
import { seededRandom } from '../random';

/** Both ends count. */
export type Range = readonly [least: number, most: number];

export interface Settings {
  readonly agents: Range;
  readonly goods: Range;
  /** In each cell. */
  readonly instances: number;
  readonly seed: number;
  readonly algorithm: AlgorithmKey;
  readonly ties: TieRule;
  /** Whether every instance is also searched for a GMMS allocation. */
  readonly search: boolean;
}

/** Section 7 of the paper. */
export const DEFAULT_SETTINGS: Settings = {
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
} as const satisfies Record<string, Range>;

/** The columns of Figure 1. The two kinds on one stream are the same instances, before and after sorting. */
export const KINDS = {
  gaussian: { name: 'Gaussian', distribution: 'gaussian', sameOrder: false, stream: 0 },
  gaussian_sop: { name: 'Gaussian, SOP', distribution: 'gaussian', sameOrder: true, stream: 0 },
  uniform: { name: 'Uniform', distribution: 'uniform', sameOrder: false, stream: 1 },
  uniform_sop: { name: 'Uniform, SOP', distribution: 'uniform', sameOrder: true, stream: 1 },
} as const;

export type Kind = keyof typeof KINDS;
export const KIND_KEYS = Object.keys(KINDS) as Kind[];

export interface Cell {
  readonly agents: number;
  readonly goods: number;
  readonly kind: Kind;
}

/** The integer that stands for 1. It is large enough to make ties rare, as they are among real numbers. */
const TOP = 1_000_000;

export function within([least, most]: Range): number[] {
  return indices(most - least + 1).map((offset) => least + offset);
}

/** In the reading order of Figure 1, which leaves out sizes with fewer goods than agents. */
export function cellsOf(settings: Settings): Cell[] {
  return within(settings.agents).flatMap((agents) =>
    within(settings.goods)
      .filter((goods) => goods >= agents)
      .flatMap((goods) => KIND_KEYS.map((kind) => ({ agents, goods, kind }))),
  );
}

export function cellKey({ agents, goods, kind }: Cell): string {
  return `${agents}-${goods}-${kind}`;
}

/** Each instance has a stream of its own, so it is the same whoever makes it, and whichever others are made. */
export function instanceValues(seed: number, { agents, goods, kind }: Cell, index: number): number[][] {
  const { distribution, sameOrder, stream } = KINDS[kind];
  const random = seededRandom(seed, agents, goods, stream, index);
  return generateValues({ distribution, sameOrder, agents, goods, top: TOP }, random);
}

/** Why these sizes make no experiment, or null if they do. */
export function sizeProblem({ agents, goods }: Settings): string | null {
  for (const [name, [least, most]] of Object.entries({ agents, goods }))
    if (least > most) return `the ${name} run from ${least} down to ${most}; put the smaller number first`;
  return goods[1] < agents[0]
    ? `every size has fewer goods than agents; allow at least ${agents[0]} goods`
    : null;
}
