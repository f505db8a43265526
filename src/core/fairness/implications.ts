import type { NotionKey } from './notions';

/** The direct arrows, stronger notion first. They hold for complete allocations. */
export const IMPLICATIONS: readonly (readonly [NotionKey, NotionKey])[] = [
  ['ef', 'gmms'],
  ['ef', 'prop'],
  ['ef', 'efx0'],
  ['gmms', 'pmms'],
  ['gmms', 'mms'],
  ['prop', 'mms'],
  ['pmms', 'efx'],
  ['efx0', 'efx'],
  ['efx', 'efl'],
  ['efl', 'ef1'],
];
