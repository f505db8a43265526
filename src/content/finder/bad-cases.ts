import type { AlgorithmKey } from '../../algorithms';
import { OPEN_REQUEST, type ExampleRequest } from '../../analysis';
import type { Doc } from '../../document/document';
import { modelOf, settingOf } from '../../engine';
import { badWishes } from '../examples/requests';
import { obstacleTo } from './obstacle';

/** Ever worse things for the algorithm's result to be, but none that it is known to avoid. */
export function badRequests(algorithm: AlgorithmKey, { instance, ties }: Doc): ExampleRequest[] {
  const setting = settingOf(instance);
  const base = {
    ...OPEN_REQUEST,
    setting,
    algorithm,
    ties,
    ...(instance.agents.length === 2 && { agents: 2, goods: 6 }),
  };
  return badWishes(modelOf(setting))
    .map((wish) => ({ ...base, ...wish }))
    .filter((request) => !obstacleTo(request));
}
