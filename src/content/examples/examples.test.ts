import { describe, expect, test } from 'vitest';
import { indices } from '../../engine';
import { allAllocations, bruteHolds } from '../../testing/brute-force';
import { readCases } from '../../testing/cases';
import { EXAMPLES, searchExamples } from '.';
import { Facts } from './facts';
import { crumbsFamily, smallGroupsFamily, tightFamily } from './families';
import { LITERATURE } from './literature';
import { PAPER_EXAMPLES } from './paper';
import { ENVY_EXAMPLES, SCALE_EXAMPLES, SHARE_EXAMPLES } from './teaching';

test('the families give the labelled cases of the paper', () => {
  const docs = [
    PAPER_EXAMPLES.flatmates.doc,
    smallGroupsFamily(4),
    smallGroupsFamily(5),
    crumbsFamily(3, 100, 1),
    crumbsFamily(4, 100, 1),
    PAPER_EXAMPLES.fiveGoods.doc,
    ...[3, 4, 5].flatMap((n) => [tightFamily(n, 'printed'), tightFamily(n, 'corrected')]),
  ];
  readCases('paper').forEach((labelled, index) => {
    const { instance, allocation, doc } = new Facts(docs[index]);
    expect(instance.values, labelled.name).toEqual(labelled.values);
    expect(allocation, labelled.name).toEqual(doc.mode === 'hand' ? labelled.allocation : labelled.efl_turns);
  });
});

describe('the literature', () => {
  const examples = Object.values(LITERATURE);
  test.each(readCases('literature').map((labelled, index) => ({ ...labelled, index })))(
    '$name',
    (labelled) => {
      const { doc, credit } = examples[labelled.index];
      const facts = new Facts(doc);
      expect(credit).toBe(labelled.credit);
      expect(doc.instance.values).toEqual(labelled.values.map((row: number[]) => row.map(String)));
      expect(facts.ratio).toBe(labelled.gmms_ratio ?? labelled.best_gmms_ratio);
      if (labelled.allocation) expect(facts.allocation).toEqual(labelled.allocation);
      else expect(facts.run.search).toBe(labelled.gmms_allocations > 0 ? 'found' : 'none');
    },
  );

  test('no EFX allocation is Pareto optimal', () => {
    const facts = new Facts(LITERATURE['efx-or-pareto'].doc);
    expect(facts.count('efx')).toBeGreaterThan(0);
    expect(facts.count('efx', 'po')).toBe(0);
  });
});

test.each([
  [PAPER_EXAMPLES.flatmates, ['mms', 'pmms'], ['gmms']],
  [PAPER_EXAMPLES.smallGroups, ['mms', 'pmms'], ['gmms']],
  [PAPER_EXAMPLES.crumbs, ['mms'], ['gmms']],
  [PAPER_EXAMPLES.fiveGoods, ['mms'], ['ef1']],
  [PAPER_EXAMPLES.binary, ['ef1', 'gmms'], []],
  [PAPER_EXAMPLES.identical, ['gmms'], []],
  [PAPER_EXAMPLES.printed, ['gmms'], []],
  [LITERATURE['pmms-not-mms'], ['pmms'], ['mms']],
  [LITERATURE['efx-not-mms'], ['efx'], ['mms']],
  [LITERATURE['round-robin'], ['ef1'], ['gmms']],
  [LITERATURE['nash-not-efx'], ['po', 'ef1'], ['efx']],
  [ENVY_EXAMPLES.tastes, ['ef'], []],
  [ENVY_EXAMPLES.ef1, ['ef1'], ['efl']],
  [ENVY_EXAMPLES.efl, ['efl'], ['efx']],
  [ENVY_EXAMPLES.efx, ['efx'], ['ef']],
  [ENVY_EXAMPLES.turns, ['ef1'], ['ef', 'efx']],
  [ENVY_EXAMPLES.smallFirst, ['ef1'], ['efl']],
  [SHARE_EXAMPLES.twoPiles, ['mms'], []],
  [SHARE_EXAMPLES.threePiles, ['mms'], []],
  [SHARE_EXAMPLES.twice, ['efl'], ['gmms']],
  [SCALE_EXAMPLES.envyFree, ['ef', 'gmms'], []],
  [SCALE_EXAMPLES.oneMove, [], ['efx', 'pmms']],
  [SCALE_EXAMPLES.worthless, ['gmms'], ['efx0']],
  [SCALE_EXAMPLES.proportional, ['prop'], ['ef1']],
  [SCALE_EXAMPLES.wasteful, ['ef'], ['po']],
  [SCALE_EXAMPLES.dictator, ['po'], ['ef1', 'mms']],
] as const)('example %# is as it says', ({ name, doc }, holds, fails) => {
  const facts = new Facts(doc);
  expect(
    holds.filter((key) => !facts.holds(key)),
    name,
  ).toEqual([]);
  expect(
    fails.filter((key) => facts.holds(key)),
    name,
  ).toEqual([]);
});

test('no two examples share a name', () => {
  const names = Object.values(EXAMPLES).flatMap((examples) => examples.map(({ name }) => name));
  expect(new Set(names).size).toBe(names.length);
});

test('every example stands under a topic', () => {
  const listed = Object.values(EXAMPLES).flat();
  const all = [ENVY_EXAMPLES, SCALE_EXAMPLES, LITERATURE].flatMap((examples) => Object.values(examples));
  expect(all.filter((example) => !listed.includes(example))).toEqual([]);
});

test('a search needs every word, in any case and without accents', () => {
  const found = (query) => searchExamples(query).flatMap(([, examples]) => examples.map(({ name }) => name));
  expect(found(' GOLZ ')).toEqual(['MMS exists, GMMS does not']);
  expect(found('feige chores')).toEqual(['Chores: no MMS allocation']);
  expect(searchExamples('zebra')).toEqual([]);
});

test('the census agrees with brute force', () => {
  const facts = new Facts(SHARE_EXAMPLES.twice.doc);
  const { valuations } = facts;
  const all = [...allAllocations(valuations)];
  const count = (key: string) => all.filter((allocation) => bruteHolds(key, valuations, allocation)).length;
  for (const key of ['ef1', 'mms', 'gmms'] as const) expect(facts.allThatAre(key)).toHaveLength(count(key));
  expect(facts.count('po')).toBe(all.filter((each) => facts.with(each).holds('po')).length);
  expect(indices(3).map((agent) => facts.amount(agent, facts.bestSplit(agent).poorest))).toEqual(
    indices(3).map((agent) => facts.share('mms', agent)),
  );
});
