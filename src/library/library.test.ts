import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { algorithmsOf } from '../algorithms';
import { finish, generateValues, indices, seededRandom } from '../engine';
import { exactSumOver } from '../engine/model/sums';
import { anyValuations } from '../testing/arbitraries';
import { bruteMaximin } from '../testing/brute-force';
import { fromLink, InputError, maximinShare, read, solve, solving, steps, toLink } from '.';

const VALUES = [
  [8, 5, 1],
  [4, 6, 1],
];
const hard = generateValues(
  { distribution: 'uniform', agents: 12, goods: 60, sameOrder: true, top: 1e14 },
  seededRandom(1),
);
const frozen = (name) => JSON.parse(readFileSync(`src/testing/version1/${name}`, 'utf8'));

describe('solve', () => {
  test('reads strings, bigints and numbers exactly', () => {
    const { values, checks } = solve(
      [
        [0.1, 0.2, '3/10'],
        [10n ** 20n + 1n, 1e20, 0],
      ],
      { check: ['mms'] },
    );
    expect(values).toEqual([
      ['0.1', '0.2', '3/10'],
      ['100000000000000000001', '100000000000000000000', '0'],
    ]);
    expect(checks.mms.shares.map(({ low }) => low)).toEqual(['3/10', '100000000000000000000']);
    expect(solve(VALUES.map((row) => Float64Array.from(row)))).toEqual(solve(VALUES));
  });

  test('checks the given allocation unless an algorithm is named, and says which', () => {
    const saved = frozen('saved.json');
    expect(solve(saved)).toMatchObject({ allocation: [[1], [0, 2]], algorithm: null, ties: null });
    expect(solve(saved, { algorithm: 'nash', ties: 'first' })).toMatchObject({
      algorithm: 'nash',
      ties: 'first',
      optimal: true,
    });
    expect(solve(VALUES)).toMatchObject({ allocation: [[0, 2], [1]], algorithm: 'efl', ties: 'turns' });
    expect(solve(frozen('report.json'))).toEqual(solve(saved));
  });

  test('out of time, it gives bounds and claims nothing', () => {
    const { allocation, optimal, checks } = solve(hard, { algorithm: 'leximin', seconds: 0 });
    expect([allocation.flat().length, optimal, checks.po.holds]).toEqual([60, false, null]);
    expect(checks.mms.shares.some(({ low, high }) => low !== high)).toBe(true);
  });

  test.each([
    [null, {}, /a problem must be a matrix/],
    [{}, {}, /“values” is missing/],
    [{ values: 3 }, {}, /“values” must be a list/],
    [[1, 2], {}, /row 1 must be a list/],
    [[[1, 2], [3]], {}, /row 2 .* has 1 value for 2 goods/],
    [[[1, -2]], {}, /row 1 .*column 2.*negative/],
    [[[1, NaN]], {}, /column 2.*“NaN” is not a number/],
    [[[1, [2]]], {}, /row 1, column 2 must be a string or a number/],
    [[[1, null]], {}, /row 1, column 2 is missing/],
    [{ values: VALUES, agents: ['Ada', null] }, {}, /agents\[1\] is missing/],
    [{ values: VALUES, allocation: [[0], [0]] }, {}, /good 0 is given twice/],
    [{ values: VALUES, allocation: [['0'], []] }, {}, /allocation\[0\] must hold/],
    [{ values: VALUES, version: 3 }, {}, /version 3, newer/],
    [{ values: VALUES, weights: [1, 0] }, {}, /row 2 .*entitlement: “0” is zero/],
    [{ values: VALUES, kind: 'bads' }, {}, /kind: “bads” is not one of goods, chores or mixed/],
    [{ values: VALUES, combinations: [[0, 1]] }, {}, /combinations\[0\] must be like/],
    [
      { values: VALUES, combinations: [{ goods: [0, 3], values: [1, 1] }] },
      {},
      /combination 1: it names good 3/,
    ],
    [[[1, -2]], { kind: 'chores' }, /column 2.*costs must be 0 or more/],
    [VALUES, { weights: [] }, /weights: the list is empty/],
    [VALUES, { weights: [1, 2, 3] }, /3 entitlements for 2 agents/],
    [VALUES, { kind: 'mixed', weights: [1, 2] }, /cannot go with mixed items/],
    [VALUES, { kind: 'chores', algorithm: 'efl' }, /“efl” does not apply to chores/],
    [VALUES, { sequence: [0, 2] }, /sequence\[1\] is agent 2/],
    [VALUES, { sequence: ['0'] }, /sequence: it must hold the agents’ indices/],
    [VALUES, { sequence: [0], algorithm: 'nash' }, /sequence is for the algorithm “picking”/],
    [VALUES, { algoritm: 'nash' }, /“algoritm” is not one of/],
    [VALUES, { algorithm: 'best' }, /algorithm: “best” is not one of efl/],
    [VALUES, { check: 'gmms' }, /check: it must be a list/],
    [VALUES, { seconds: -1 }, /seconds: “-1”/],
  ])('bad input throws InputError, naming the place (%#)', (problem, options, message) => {
    for (const call of [solve, solving, steps]) {
      expect(() => call(problem, options)).toThrow(message);
      expect(() => call(problem, options)).toThrow(InputError);
    }
  });
});

describe('solving', () => {
  test.each(algorithmsOf('goods', 3))(
    'ends on the report of solve, both yielded and returned (%s)',
    (algorithm) => {
      const expected = solve(VALUES, { algorithm });
      expect([...solving(VALUES, { algorithm })].at(-1)).toEqual(expected);
      expect(finish(solving(VALUES, { algorithm }))).toEqual(expected);
    },
  );

  test('bounds only tighten, whatever the caller does to a report', () => {
    const seen = [];
    for (const { checks, allocation } of solving(hard, { check: ['mms'], seconds: Infinity })) {
      if (allocation.length === 0) continue;
      seen.push(checks.mms.shares.map(({ low, high }) => [BigInt(low), BigInt(high)]));
      allocation.length = 0;
      for (const { partition } of checks.mms.shares) partition[0].push(99);
      if (seen.length === 6) break;
    }
    for (const [index, bounds] of seen.slice(1).entries())
      expect(
        bounds.every(([low, high], agent) => low >= seen[index][agent][0] && high <= seen[index][agent][1]),
      ).toBe(true);
    expect(seen.at(-1)).not.toEqual(seen[0]);
  });
});

describe('steps', () => {
  test('gives each event with the allocation after it', () => {
    expect(steps(VALUES).slice(0, 2)).toEqual([
      { type: 'choose', agent: 0, allocation: [[], []] },
      { type: 'take', agent: 0, good: 0, allocation: [[0], []] },
    ]);
    expect(steps(hard, { algorithm: 'nash', seconds: 0 }).at(-1).search).toBe('best-found');
  });

  test('tells the cut, the bag and the ranks', () => {
    const values = [
      [2, 2, 2, 2, 2],
      [1, 2, 2, 2, 2],
    ];
    const none = [[], []];
    expect(
      steps(
        [
          [3, 2, 1],
          [1, 2, 4],
        ],
        { algorithm: 'cut-and-choose' },
      )[0],
    ).toEqual({ type: 'cut', agent: 0, piles: [[0], [1, 2]], allocation: none });
    expect(steps(values, { algorithm: 'bag-filling' }).slice(0, 4)).toEqual([
      { type: 'target', agents: [0, 1], allocation: none },
      { type: 'bag', good: 0, allocation: none },
      { type: 'bag', good: 1, allocation: none },
      { type: 'receive', agent: 0, goods: [0, 1], allocation: [[0, 1], []] },
    ]);
    expect(steps(values, { algorithm: 'ordered' })[2]).toEqual({
      type: 'ranked',
      step: { type: 'take', agent: 0, good: 0, allocation: [[0], []] },
      allocation: none,
    });
    expect(() => steps([[1], [1], [1]], { algorithm: 'cut-and-choose' })).toThrow(
      '“cut-and-choose” is for two agents, not 3',
    );
  });

  test('ends on the allocation that solve judges', () => {
    fc.assert(
      fc.property(
        anyValuations(4, 7),
        fc.constantFrom(...algorithmsOf('goods', 3)),
        ({ units }, algorithm) => {
          expect(steps(units, { algorithm }).at(-1).allocation).toEqual(
            solve(units, { algorithm, check: [] }).allocation,
          );
        },
      ),
    );
  });
});

describe('maximinShare', () => {
  test('agrees with brute force, and its partition proves it', () => {
    fc.assert(
      fc.property(anyValuations(1, 8), fc.integer({ min: 1, max: 5 }), ({ units: [row] }, piles) => {
        const { low, high, partition } = maximinShare(row, piles);
        const best = bruteMaximin(row, piles);
        expect([low, high, partition.length]).toEqual([`${best}`, `${best}`, piles]);
        expect(partition.flat().sort((a, b) => a - b)).toEqual(indices(row.length));
        expect(partition.every((pile) => exactSumOver(row, pile) >= best)).toBe(true);
      }),
    );
  });

  test('keeps fractions exact, and refuses a wrong number of piles', () => {
    expect(maximinShare(['1/3', '1/3', '1/2'], 2).low).toBe('1/2');
    for (const piles of [0, 1.5, undefined]) expect(() => maximinShare([1], piles)).toThrow(/^piles: /);
  });
});

describe('read', () => {
  test('gives a problem and its notices, from text or bytes', async () => {
    const text = ',Piano,Bike\nAda,8,\nBen,4,6';
    const result = await read(text);
    expect(result.problem).toEqual({
      version: 1,
      agents: ['Ada', 'Ben'],
      goods: ['Piano', 'Bike'],
      values: [
        ['8', '0'],
        ['4', '6'],
      ],
    });
    expect(result.notices.join()).toMatch(/blank/);
    expect(await read(new TextEncoder().encode(text).buffer)).toEqual(result);
  });

  test('refuses to guess, and names the option that decides', async () => {
    await expect(read('1,200\t3\n4\t5')).rejects.toThrow(/ambiguous.*\{"decimal":"comma"\}/);
    expect((await read('1,200\t3\n4\t5', { decimal: 'comma' })).problem.values[0]).toEqual(['1.2', '3']);
    await expect(read('1,2', { transpose: 'yes' })).rejects.toThrow(/transpose: it must be true or false/);
    await expect(read(7)).rejects.toThrow(InputError);
  });

  test('gives rows and columns the roles that the options name', async () => {
    const text = 'Age,Seat,Piano,Bike\n20,17,8,5\n21,18,0,0\n22,23,4,6';
    const { problem } = await read(text, { nameColumn: 'Seat', valueColumns: [{ first: 3 }], skipRows: [3] });
    expect(problem).toMatchObject({ agents: ['17', '23'], goods: ['Piano', 'Bike'] });
    await expect(read(text, { skipRows: 3 })).rejects.toThrow(/skipRows: it must be a list/);
    await expect(read(text, { valueRows: [{ first: 3, last: 2 }] })).rejects.toThrow(/valueRows: last: “2”/);
  });
});

describe('links', () => {
  test.each([{}, { algorithm: 'nash' }, { ties: 'first' }])(
    'solve judges what the link shows (%o)',
    async (options) => {
      for (const problem of [VALUES, frozen('saved.json')]) {
        const linked = await fromLink(`https://example.org/lab/${await toLink(problem, options)}`);
        expect(solve(linked)).toEqual(solve(problem, options));
      }
    },
  );

  test('a saved file comes back as it was, compressed or not', async () => {
    for (const text of [JSON.stringify(frozen('saved.json')), JSON.stringify(hard)]) {
      const { problem } = await read(text);
      expect(await fromLink(await toLink(problem))).toEqual(problem);
    }
  });

  test('no link is written that a browser could not open', async () => {
    const recipe = { distribution: 'uniform', agents: 70, goods: 2000, sameOrder: false, top: 1e14 } as const;
    await expect(toLink(generateValues(recipe, seededRandom(1)))).rejects.toThrow(
      'send the problem as a file',
    );
  });

  test('a link can open at a step and on evidence; a damaged one is refused', async () => {
    expect(await toLink(VALUES, { step: 'end', evidence: 'gmms' })).toBe(
      '#v=1&values=8,5,1;4,6,1&algorithm=efl&ties=turns&step=end&evidence=gmms',
    );
    for (const link of ['#values=1,x', '#view=lessons', null])
      await expect(fromLink(link)).rejects.toThrow(InputError);
  });
});
