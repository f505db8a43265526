import { expect, test } from 'vitest';
import { compare, parseSigned, SETTINGS } from '../engine';
import { readCases } from '../testing/cases';
import { fromLink, read, solve, solving, steps, toLink } from '.';

const VALUES = [
  [8, 5, 1],
  [4, 6, 1],
];
const CASES = readCases('settings');
const exact = (text) => text && parseSigned(text);

test.each(SETTINGS)('every labelled case of %s agrees', (setting) => {
  const cases = CASES.filter((each) => each.setting === setting);
  expect(cases).toHaveLength(50);
  for (const { problem, holds, mms_shares, gmms_shares, gmms_ratio } of cases) {
    const { checks } = solve(problem, { seconds: Infinity });
    const verdicts = Object.entries(checks).map(([key, check]) => [key, check.holds]);
    // EFL is labelled in the cases of plain goods, and not here.
    expect(Object.fromEntries(verdicts)).toEqual({
      ...holds,
      ...(setting === 'goods' && { efl: expect.any(Boolean) }),
    });
    for (const end of ['low', 'high']) {
      expect(checks.mms.shares.map((share) => exact(share[end]))).toEqual(mms_shares.map(exact));
      expect(checks.gmms.shares.map((share) => exact(share[end]))).toEqual(gmms_shares.map(exact));
    }
    expect(exact(checks.gmms.ratio)).toEqual(exact(gmms_ratio));
  }
});

test('a report is a problem, a file and a link to the same', async () => {
  for (const { problem } of CASES.filter((_, index) => index % 10 === 0)) {
    const options = { check: ['ef1', 'prop1'] };
    const report = solve(problem, options);
    const again = [
      report,
      (await read(JSON.stringify(report))).problem,
      await fromLink(await toLink(report)),
    ];
    for (const each of again) expect(solve(each, options)).toEqual(report);
  }
});

test('undecided shares of chores are costs, low below high, and the partition proves high', () => {
  const row = Array.from({ length: 40 }, (_, chore) => (chore + 7) ** 7 % 1_000_003);
  const values = Array.from({ length: 7 }, () => row);
  const [share] = solve(values, { kind: 'chores', check: ['mms'], seconds: 0 }).checks.mms.shares;
  expect(compare(exact(share.low), exact(share.high))).toBeLessThan(0);
  const costs = share.partition.map((pile) => pile.reduce((sum, chore) => sum + row[chore], 0));
  expect(`${Math.max(...costs)}`).toBe(share.high);
});

test('a witness says whose item is set aside, except among goods', () => {
  const problem = { values: VALUES, allocation: [[0, 1], [2]] };
  const witness = (kind) => solve(problem, { kind }).checks.ef1.witness;
  expect(witness('chores')).toEqual({ agent: 0, other: 1, own: '13', theirs: '1', good: 0, fromOwn: true });
  expect(witness('mixed')).toMatchObject({ agent: 1, good: 1, fromOwn: false });
  expect(witness('goods')).not.toHaveProperty('fromOwn');
});

test('the options overrule the problem, and only a setting makes version 2', () => {
  const report = solve(VALUES, { kind: 'chores', weights: [2n, '1/2'] });
  expect(report).toMatchObject({ version: 2, kind: 'chores', weights: ['2', '1/2'], algorithm: 'picking' });
  expect([...solving(VALUES, { kind: 'chores', weights: [2, '1/2'] })].at(-1)).toEqual(report);
  const plain = solve(solve(VALUES, { kind: 'chores' }), { kind: 'goods', weights: [3, 3] });
  expect([plain.version, 'kind' in plain, 'weights' in plain]).toEqual([1, false, false]);
});

test('a sequence runs picking, and travels in reports and links', async () => {
  const options = { sequence: [1, 1, 0] };
  const report = solve({ values: VALUES, allocation: [[0, 1, 2], []] }, options);
  expect(report).toMatchObject({ algorithm: 'picking', sequence: [1, 1, 0], allocation: [[2], [0, 1]] });
  expect(steps(VALUES, options).at(-1).allocation).toEqual(report.allocation);
  expect(solve(await fromLink(await toLink(VALUES, options)))).toEqual(report);
  expect(solve(report, { algorithm: 'efl' })).not.toHaveProperty('sequence');
});

test('no link opens on evidence that does not apply', async () => {
  await expect(toLink(VALUES, { kind: 'chores', evidence: 'efl' })).rejects.toThrow(
    'evidence: the notion “efl” does not apply to chores',
  );
});
