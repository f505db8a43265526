import type { ShareRule } from '../common/rule';

export const pmms = {
  name: 'PMMS',
  kind: 'share',
  scope: 2,
  implies: { efx: ({ weighted, inCosts }) => !(weighted && inCosts) },
  proofs: { 'pmms-efx': ['pmms', 'efx'] },
} satisfies ShareRule;
