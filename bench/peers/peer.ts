import { indices, type Allocation } from '../../src/engine';

/** A group's goods, as one agent values them. */
export interface Pooling {
  readonly values: readonly number[];
  readonly size: number;
}

/** Every group that the agent is in. */
export function poolings(row: readonly bigint[], allocation: Allocation, agent: number): Pooling[] {
  return indices(2 ** allocation.length)
    .filter((members) => members & (1 << agent))
    .map((members) => allocation.filter((_, member) => members & (1 << member)))
    .map((bundles) => ({ values: bundles.flat().map((good) => Number(row[good])), size: bundles.length }));
}
