import type { Doc } from '../../document/document';
import {
  modelOf,
  OPEN_REQUEST,
  parseValue,
  settingOf,
  type AlgorithmKey,
  type ExampleRequest,
  type NotionKey,
} from '../../engine';
import { obstacleTo } from './obstacle';

const RATIOS = {
  goods: ['1', '0.8', '0.7', '0.6', '0.5', '0.4'],
  chores: ['1', '1.2', '1.4', '1.6', '2', '3'],
};

/** Mixed items have no ratio, so ever weaker notions must fail. */
const FAILURES: readonly NotionKey[] = ['gmms', 'efx', 'ef1'];

/**
 * Ever worse things for the algorithm's result to be, but none that it is known to avoid. Waste comes first, for an
 * algorithm that is always as fair as can be.
 */
export function badRequests(algorithm: AlgorithmKey, { instance, ties }: Doc): ExampleRequest[] {
  const setting = settingOf(instance);
  const kind = modelOf(setting).kind;
  const base = {
    ...OPEN_REQUEST,
    setting,
    algorithm,
    ties,
    ...(instance.agents.length === 2 && { agents: 2, goods: 6 }),
  };
  const unfair =
    kind === 'mixed'
      ? FAILURES.map((key) => ({ ...base, fails: [key] }))
      : RATIOS[kind].map((bound) => ({ ...base, ratioWorseThan: parseValue(bound) }));
  return [{ ...base, fails: ['po' as const] }, ...unfair].filter((request) => !obstacleTo(request));
}
