import { expect, test } from 'vitest';
import { findHardestExample } from '../../analysis';
import { createDoc } from '../../document/document';
import { compare, finish, parseValue } from '../../engine';
import { bruteGmmsRatio } from '../../testing/brute-force';
import { Facts } from '../examples/facts';
import { OPENING } from '../examples/opening';
import { badRequests } from './requests';
import { toExample } from './found-example';

function badCase(algorithm, doc = createDoc(OPENING)) {
  const requests = badRequests(algorithm, doc);
  const { example, met } = finish(findHardestExample(requests, 1));
  return new Facts(toExample(requests[met], example).doc);
}

test('envy cycles, which beat Algorithm 1 on the opening instance, fall below its guarantee elsewhere', () => {
  const { doc, valuations, allocation } = badCase('lipton');
  expect(doc.algorithm).toBe('lipton');
  expect(compare(bruteGmmsRatio(valuations, allocation), parseValue('1/2'))).toBeLessThan(0);
});

test('nothing is asked that a guarantee rules out', () => {
  const asked = (algorithm) =>
    badRequests(algorithm, createDoc(OPENING)).map(
      ({ fails, ratioWorseThan }) => fails[0] ?? `${ratioWorseThan.numerator}/${ratioWorseThan.denominator}`,
    );
  expect(asked('efl')).toEqual(['po', '1/1', '4/5', '7/10', '3/5']);
  expect(asked('nash')).not.toContain('po');
});

test('for mixed items, round robin is shown to miss even EF1', () => {
  expect(badCase('round-robin', createDoc({ ...OPENING, kind: 'mixed' })).holds('ef1')).toBe(false);
});
