import { indices, poolOf, toOwners, type Allocation, type Bundle } from '../../model/allocation';
import { bundleValue, type Valuations } from '../../model/valuations';

/** An allocation through one agent's eyes. */
export interface Perspective {
  readonly agent: number;
  readonly row: readonly bigint[];
  readonly allocation: Allocation;
  /** What each bundle is worth to her. */
  readonly worth: readonly bigint[];
  readonly pool: Bundle;
}

export function perspectivesOn(
  valuations: Valuations,
  allocation: Allocation,
  agents: readonly number[] = indices(valuations.agentCount),
): Perspective[] {
  const pool = poolOf(toOwners(allocation, valuations.goodCount));
  return agents.map((agent) => ({
    agent,
    row: valuations.units[agent],
    allocation,
    worth: allocation.map((bundle) => bundleValue(valuations, agent, bundle)),
    pool,
  }));
}
