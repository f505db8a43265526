import { expect, test } from 'vitest';
import { guaranteeAmong } from './captions';

test.each([
  ['efl', 'goods', 'ef prop ef1', 'EF1'],
  ['efl', 'goods', 'gmms efl ef1', '1/2-GMMS and EFL'],
  ['efl', 'goods', 'mms', '1/2-MMS'],
  ['draft', 'goods', 'pmms', '2/3-PMMS'],
  ['picking', 'goods', 'ef1', 'EF1, unless you give a sequence'],
  ['nash', 'goods', 'prop1 po', 'PO and PROP1'],
  ['round-robin', 'mixed', 'ef1', 'none of the notions shown'],
])('%s for %s guarantees, among %s: %s', (algorithm, setting, choice, text) => {
  expect(guaranteeAmong(choice.split(' '), algorithm, setting)).toBe(text);
});
