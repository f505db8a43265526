// Ready-made requests for the finder.

import { OPEN_REQUEST, type ExampleRequest } from '../../analysis';
import { parseValue, type Model } from '../../engine';

export const PRESETS: Readonly<Record<string, ExampleRequest>> = {
  'EFX and MMS, but not PMMS': { ...OPEN_REQUEST, holds: ['efx', 'mms'], fails: ['pmms'] },
  'Algorithm 1 ends below 0.7-GMMS': { ...OPEN_REQUEST, algorithm: 'efl', ratioWorseThan: parseValue('0.7') },
  'A run with a four-way swap': { ...OPEN_REQUEST, algorithm: 'efl', agents: 4, goods: 8, swap: 4 },
};

/** Ever worse results. Waste comes first, for an algorithm that is always as fair as can be. */
export function badWishes({ signed, inCosts }: Model): Partial<ExampleRequest>[] {
  // Mixed items have no ratio, so ever weaker notions must fail.
  if (signed) return (['po', 'gmms', 'efx', 'ef1'] as const).map((key) => ({ fails: [key] }));
  const bounds = inCosts ? ['1', '1.2', '1.4', '1.6', '2', '3'] : ['1', '0.8', '0.7', '0.6', '0.5', '0.4'];
  return [{ fails: ['po'] }, ...bounds.map((bound) => ({ ratioWorseThan: parseValue(bound) }))];
}
