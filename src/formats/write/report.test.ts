import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { createDoc } from '../../document/document';
import { createInstance, finish, ONE, rational, toValuations } from '../../engine';
import { checkFairness } from '../../notions';
import { readInput } from '../read';
import { writeReport } from './report';

const frozen = (name) => readFileSync(new URL(`../../testing/version1/${name}`, import.meta.url), 'utf8');
const values = [
  ['8', '5', '1/2'],
  ['4', '6', '0.5'],
];
const instance = createInstance(values, ['Ada', 'Ben'], ['Piano', 'Bike', 'Lamp']);
const allocation = [[1], [0, 2]];
const report = ({ checks = {}, search }) =>
  JSON.parse(writeReport({ doc: createDoc(instance), run: { allocation, search } }, checks));

test.each(['saved.json', 'saved-numbers.json', 'report.json'])('version 1 %s still opens', async (name) => {
  expect(await readInput(frozen(name))).toMatchObject({ instance, allocation, assumptions: [] });
});

test('a report keeps every field of version 1', () => {
  const written = report({ checks: finish(checkFairness(toValuations({ values }), allocation)) });
  const { checks, ...rest } = JSON.parse(frozen('report.json'));
  // Any partition that proves the share will do.
  for (const check of Object.values(checks))
    check.shares?.forEach((share) => (share.partition = expect.any(Array)));
  expect(written).toMatchObject({ ...rest, checks });
  expect(written.checks.gmms.shares.map(({ low }) => low)).toEqual(['11/2', '4.5']);
  expect(written.checks.gmms.ratio).toBe('10/11');
});

test('only an unfinished allocation is reported with a pool', () => {
  const unfinished = writeReport({ doc: createDoc(instance), run: { allocation: [[1], []] } }, {});
  expect(JSON.parse(unfinished).pool).toEqual([0, 2]);
  expect(report({})).not.toHaveProperty('pool');
});

test('bounds are never written as a ratio', () => {
  const ratio = { low: rational(1n, 2n), high: ONE };
  const gmms = { kind: 'share', holds: null, shares: [], ratio, worstAgent: 0 };
  expect(report({ checks: { gmms } }).checks).toEqual({ gmms: { holds: null, ratio: null, shares: [] } });
});

test.each([
  [undefined, undefined, undefined],
  ['none', 'none', undefined],
  ['optimal', undefined, true],
  ['best-found', undefined, false],
])('the outcome %s', (outcome, search, optimal) => {
  const written = report({ search: outcome });
  expect([written.search, written.optimal]).toEqual([search, optimal]);
});
