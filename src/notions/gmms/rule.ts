import { ONE } from '../../engine';
import { always, type ShareRule } from '../common/rule';

export const gmms = {
  name: 'GMMS',
  kind: 'share',
  scope: 'any',
  implies: { pmms: always, mms: always },
  minGmmsRatio: () => ONE,
  proofs: { 'gmms-pmms': ['gmms', 'pmms'], 'gmms-mms': ['gmms', 'mms'] },
} satisfies ShareRule;
