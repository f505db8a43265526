// What every listed notion and algorithm must satisfy. A new one is tested here without a change to this file.

import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  ALGORITHM_KEYS,
  ALGORITHMS,
  algorithmsOf,
  defaultAlgorithm,
  runAlgorithm,
  TIE_RULES,
  usesTies,
} from './algorithms';
import { algorithmText } from './algorithms/explanations';
import {
  allocationAt,
  countAllocations,
  countMatching,
  findExample,
  OPEN_REQUEST,
  patternAt,
  takeCensus,
} from './analysis';
import { Facts } from './content/examples/facts';
import { PROOFS } from './content/proofs';
import { narrateRun } from './content/run-steps';
import { createDoc } from './document/document';
import { PROOF_KEYS } from './document/view';
import {
  compare,
  createInstance,
  finish,
  frameAt,
  generateInstance,
  indices,
  modelOf,
  seededRandom,
  SETTINGS,
  toFraction,
  toValuations,
} from './engine';
import { readLink } from './formats/link/read';
import { toLink } from './library/link';
import { solve } from './library/solve';
import {
  arrowsAmong,
  checkFairness,
  NOTION_KEYS,
  notionApplies,
  NOTIONS,
  notionsOf,
  PARETO,
  scaleOrder,
} from './notions';
import { notionText } from './notions/explanations';
import { anyAllocatedIn, anyIn } from './testing/any-setting';
import { allAllocations, bruteHolds } from './testing/brute-force';

const verdictsOn = (valuations, allocation, notions = NOTION_KEYS) =>
  finish(checkFairness(valuations, allocation, { notions }));
const instanceOf = (setting) =>
  generateInstance(
    { distribution: 'uniform', agents: 2, goods: 5, sameOrder: false, top: 9 },
    setting,
    seededRandom(1),
  );

describe.each(SETTINGS)('with %s', (setting) => {
  const [model, notions] = [modelOf(setting), notionsOf(setting, NOTION_KEYS)];

  test.each(algorithmsOf(setting, 2))('%s hands out everything, and meets its guarantee', (key) => {
    const { meets, minRatios = {} } = ALGORITHMS[key].guarantee(model);
    const instances = anyIn(setting, 4, 7).filter(({ agentCount }) =>
      algorithmsOf(setting, agentCount).includes(key),
    );
    const property = fc.property(instances, fc.constantFrom(...TIE_RULES), (valuations, ties) => {
      const { allocation, events } = finish(runAlgorithm(key, valuations, ties));
      expect(allocation.flat().sort((a, b) => a - b)).toEqual(indices(valuations.goodCount));
      const replayed = frameAt(events, valuations.agentCount, Infinity).allocation;
      expect(replayed.map((bundle) => bundle.toSorted((a, b) => a - b))).toEqual(allocation);
      const checks = verdictsOn(valuations, allocation);
      for (const notion of meets) expect(checks[notion].holds, notion).toBe(true);
      for (const [notion, ratio] of Object.entries(model.plainGoods ? minRatios : {}))
        expect(compare(checks[notion].ratio.low, ratio), notion).toBeGreaterThanOrEqual(0);
      if (!usesTies(key, setting))
        expect(finish(runAlgorithm(key, valuations, 'first')).allocation).toEqual(allocation);
      if (!ALGORITHMS[key].swaps) expect(events.map(({ type }) => type)).not.toContain('swap');
    });
    fc.assert(property, { numRuns: 40 });
  });

  test.each(algorithmsOf(setting, 2))('%s states its guarantee, and has words for every step', (key) => {
    const { guarantee, pseudocode, picture } = algorithmText(key, setting);
    const { meets, minRatios = {} } = ALGORITHMS[key].guarantee(model);
    for (const notion of meets)
      expect(guarantee).toContain(notion === PARETO ? notionText(notion).title : NOTIONS[notion].name);
    if (guarantee.startsWith('none')) expect(meets).toEqual([]);
    for (const [notion, ratio] of Object.entries(key === 'gmms' ? {} : minRatios))
      expect(guarantee).toContain(`${toFraction(ratio)}-${NOTIONS[notion].name}`);
    expect(!!picture).toBe(!!ALGORITHMS[key].ownPicture);
    const instance = instanceOf(setting);
    const run = finish(runAlgorithm(key, toValuations(instance), 'turns'));
    run.events.forEach(({ line }, step) => {
      expect(pseudocode[line]).toBeDefined();
      expect(narrateRun(instance, key, run, step + 1)).not.toMatch(/undefined|NaN/);
    });
  });

  test('no allocation breaks an arrow, and each arrow is put to the test', () => {
    const arrows = [...arrowsAmong(notions, setting), ...arrowsAmong(notionsOf(setting), setting)];
    const untried = new Set(arrows.map((arrow) => arrow.join(' implies ')));
    const property = fc.property(anyAllocatedIn(setting, { maxAgents: 3 }), ({ valuations, allocation }) => {
      const checks = verdictsOn(valuations, allocation);
      for (const [from, to] of arrows.filter(([from]) => checks[from].holds)) {
        if (allocation.length > 1) untried.delete(`${from} implies ${to}`);
        expect(checks[to].holds, `${from} implies ${to}`).toBe(true);
      }
      for (const key of model.plainGoods ? notions : []) {
        const floor = checks[key].holds && NOTIONS[key].minGmmsRatio?.(allocation.length);
        if (floor) expect(compare(checks.gmms.ratio.low, floor), key).toBeGreaterThanOrEqual(0);
      }
    });
    fc.assert(property, { numRuns: 400 });
    expect([...untried]).toEqual([]);
  });

  test.each(notions)('a count of %s alone agrees with its verdicts', (key) => {
    const property = fc.property(anyIn(setting, 3, 4), (valuations) => {
      const { census } = finish(takeCensus(valuations, [key]));
      const all = indices(census.patterns.length);
      expect(all.map((index) => patternAt(census, index)[key])).toEqual(
        all.map((index) => verdictsOn(valuations, allocationAt(valuations, census, index), [key])[key].holds),
      );
    });
    fc.assert(property, { numRuns: 20 });
  });

  test.each(notions)('%s has evidence, a report and a link', async (key) => {
    const instance = instanceOf(setting);
    const problem = { ...instance, allocation: [[0], [1, 2, 3, 4]] };
    const facts = new Facts(createDoc(instance, problem.allocation));
    expect(solve(problem, { check: [key] }).checks).toEqual({
      [key]: expect.objectContaining({ holds: facts.holds(key) }),
    });
    if (key !== PARETO) expect(facts.evidence(key).text).toMatch(/^(?!.*(undefined|NaN)).*Agent \d/);
    expect((await readLink(await toLink(problem, { evidence: key }))).view.evidence).toBe(key);
  });
});

test('a notion that has no tables is counted by its definition', () => {
  const valuations = toValuations(instanceOf('goods'));
  const { tabulate } = NOTIONS.efx;
  Object.assign(NOTIONS.efx, { tabulate: undefined });
  const counted = countMatching(countAllocations(valuations), { holds: ['efx'] });
  Object.assign(NOTIONS.efx, { tabulate });
  expect(counted).toBe(
    [...allAllocations(valuations)].filter((each) => bruteHolds('efx', valuations, each)).length,
  );
  expect(counted).toBeGreaterThan(0);
});

test.each(NOTION_KEYS)('%s names only listed notions, and the finder meets and breaks it', (key) => {
  const { implies = {}, impliedBy = {}, proofs = {} } = NOTIONS[key];
  expect(NOTION_KEYS).toEqual(
    expect.arrayContaining([
      ...Object.keys(implies),
      ...Object.keys(impliedBy),
      ...Object.values(proofs).flat(),
    ]),
  );
  const setting = SETTINGS.find((each) => notionApplies(key, each));
  for (const wish of ['holds', 'fails']) {
    const { example } = finish(findExample({ ...OPEN_REQUEST, setting, goods: 4, [wish]: [key] }, 1));
    const valuations = toValuations(createInstance(example.values, undefined, undefined, example.typed));
    expect(verdictsOn(valuations, example.run.allocation)[key].holds).toBe(wish === 'holds');
  }
});

test('each declared proof is written, and each written one declared', () => {
  expect(Object.keys(PROOFS).sort()).toEqual(PROOF_KEYS.toSorted());
});

test('docs/notions.md lists them all; `npm run docs` writes it again', async () => {
  const where = (applies) => (SETTINGS.every(applies) ? 'all' : SETTINGS.filter(applies).join(', '));
  // Without padding, a new member changes one line.
  const table = (head, ...rows) =>
    [
      '<!-- prettier-ignore -->',
      ...[head, head.map(() => '-'), ...rows].map((row) => `| ${row.join(' | ')} |`),
    ].join('\n');
  const notions = NOTION_KEYS.map((key) => {
    const applies = (setting) => notionApplies(key, setting);
    const { title, definition } = notionText(key, SETTINGS.find(applies));
    return [`\`${key}\`${NOTIONS[key].optional ? ', optional' : ''}`, title, where(applies), definition];
  });
  const arrows = SETTINGS.map((setting) => {
    const all = arrowsAmong(scaleOrder(setting, NOTION_KEYS), setting);
    return [setting, all.map((ends) => ends.map((key) => NOTIONS[key].name).join('⇒')).join(', ')];
  });
  const algorithms = ALGORITHM_KEYS.map((key) => {
    const applies = (setting) => algorithmsOf(setting, 2).includes(key);
    const { name, guarantee } = algorithmText(key, SETTINGS.find(applies));
    const defaults = SETTINGS.filter((setting) => defaultAlgorithm(setting) === key).join(', ');
    return [
      `\`${key}\``,
      name,
      where(applies) + (ALGORITHMS[key].twoAgentsOnly ? '; two agents' : ''),
      defaults,
      guarantee,
    ];
  });
  const page = [
    '# Notions and algorithms',
    'Links, reports, the library and the command line use these keys. `npm run docs` writes this page from the code.',
    '## Notions',
    'Definitions are for goods; see [other settings](settings.md). An optional notion is computed only when `notions=` in a link, `--check` or `check` names it.',
    table(['Key', 'Name', 'Settings', 'Definition'], ...notions),
    'These arrows hold for complete allocations.',
    table(['Setting', 'Arrows'], ...arrows),
    '## Algorithms',
    'Each guarantee is for the first of its settings.',
    table(['Key', 'Name', 'Settings', 'Default for', 'Guarantee'], ...algorithms),
  ];
  await expect(`${page.join('\n\n')}\n`).toMatchFileSnapshot('../docs/notions.md');
});
