import { expect, test } from 'vitest';
import { arrowsAmong, notionsOf, scaleOrder } from './index';

const arrowsIn = (setting, keys = notionsOf(setting)) =>
  arrowsAmong(keys, setting)
    .map((ends) => ends.join('-'))
    .sort();
const ALWAYS = 'gmms-pmms gmms-mms prop-prop1';
const ADDITIVE = `${ALWAYS} ef-gmms ef-prop prop-mms`;
const ONE_SIGN = `${ADDITIVE} ef-efx0 efx0-efx`;

test.each([
  ['goods', `${ONE_SIGN} pmms-efx efx-efl efl-ef1 ef1-prop1`],
  ['chores', `${ONE_SIGN} pmms-efx efx-ef1 ef1-prop1`],
  ['mixed', `${ADDITIVE} pmms-efx efx-ef1 ef1-prop1`],
  ['weighted goods', `${ONE_SIGN} pmms-efx efx-ef1`],
  ['weighted chores', `${ONE_SIGN} efx-ef1 ef1-prop1`],
  ['combinations', `${ALWAYS} ef-efx0 efx0-ef1`],
])('the default notions of %s have the arrows of the literature', (setting, arrows) => {
  expect(arrowsIn(setting)).toEqual(arrows.split(' ').sort());
});

test('an arrow stands for a chain through the notions that are left out', () => {
  expect(arrowsIn('goods', ['ef', 'prop', 'ef1'])).toEqual(['ef-ef1', 'ef-prop']);
});

test('a notion comes after all that imply it, whatever the order of the choice', () => {
  expect(scaleOrder('goods', ['prop1', 'po', 'ef1', 'ef'])).toEqual(['ef', 'ef1', 'po', 'prop1']);
  expect(scaleOrder('chores', ['efl'])).toEqual([]);
});
