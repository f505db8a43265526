import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { anyIn, definedShare, splitValue, valuationsOfProblem } from '../../../testing/any-setting';
import { finish, Meter } from '../../anytime/anytime';
import { runFor } from '../../anytime/scheduler';
import { fromOwners, indices } from '../../model/allocation';
import { randomBelow, seededRandom } from '../../model/random';
import { weightOf } from '../../model/valuations';
import { perspectivesOn } from '../problem/share';
import { startingShare } from '../problem/starting-share';
import { narrowShare } from '../share-search';
import { splitByExchanges } from './exchanges';
import { reachTargetByItems } from './item-search';
import { boundLevel } from './level-bound';
import { resplit } from './resplit';
import { LevelBounds, Splitting } from './splitting';
import { SubsetSearch } from './subset-search';

/** The first agent's maximin share, with everything in the pool. */
function maximinProblem(valuations) {
  const allocation = indices(valuations.agentCount).map(() => []);
  const [perspective] = perspectivesOn(valuations, allocation, [0]);
  const start = startingShare(perspective, 'everyone');
  const bounds = new LevelBounds(valuations, 0, start, start.low, new Meter());
  return { allocation, splitting: new Splitting(bounds, indices(allocation.length), perspective.pool) };
}

function shareBy(valuations, methodFor) {
  const { splitting } = maximinProblem(valuations);
  const reach = methodFor(splitting);
  while (finish(reach()));
  return splitting.bounds.share.low;
}

const bySubsets = (splitting) => {
  const search = new SubsetSearch(splitting);
  return () => search.reachTarget();
};
const byItems = (splitting) => () => reachTargetByItems(splitting);

const ADDITIVE = ['mixed', 'weighted goods', 'weighted chores'] as const;
const several = (setting, goods) => anyIn(setting, 4, goods).filter(({ agentCount }) => agentCount > 1);

describe.each([...ADDITIVE, 'combinations'])('%s', (setting) => {
  test('each method alone agrees with brute force', () => {
    const property = fc.property(several(setting, 6), (valuations) => {
      const { allocation, splitting } = maximinProblem(valuations);
      const share = definedShare(valuations, allocation, 0, 'everyone');
      expect(boundLevel(splitting) * weightOf(valuations, 0)).toBeGreaterThanOrEqual(share);
      finish(splitByExchanges(splitting));
      expect(splitting.bounds.share.low).toBeLessThanOrEqual(share);
      expect(shareBy(valuations, bySubsets)).toBe(share);
      if (setting !== 'combinations') expect(shareBy(valuations, byItems)).toBe(share);
    });
    fc.assert(property);
  });
});

test.each(ADDITIVE)('%s: the two complete searches agree beyond brute force', (setting) => {
  const property = fc.property(several(setting, 11), (valuations) => {
    expect(shareBy(valuations, byItems)).toBe(shareBy(valuations, bySubsets));
  });
  fc.assert(property, { numRuns: 100 });
});

/** Piles that are worth exactly so much a unit of weight, in 24 items that are dealt out at random. */
function planted(kind, weights, level) {
  const random = seededRandom(7);
  const row = weights.flatMap((weight) => {
    const parts = indices(5).map(() =>
      kind === 'mixed' ? randomBelow(random, 200) - 100 : randomBelow(random, (level * weight) / 5),
    );
    return [...parts, parts.reduce((rest, part) => rest - part, level * weight)];
  });
  const valuations = valuationsOfProblem({ kind, weights, values: weights.map(() => row) });
  return {
    valuations,
    allocation: fromOwners(
      row.map(() => randomBelow(random, weights.length)),
      weights.length,
    ),
  };
}

test.each([
  ['goods', [1, 2, 3, 5], 1n],
  ['chores', [1, 2, 3, 5], -1n],
  ['mixed', [1, 1, 1, 1], 1n],
])('past the subset table, a planted share of %s is found and proved', (kind, weights, sign) => {
  const { valuations, allocation } = planted(kind, weights, 300);
  const [perspective] = perspectivesOn(valuations, allocation, [1]);
  const share = sign * 300n * BigInt(weights[1]) * valuations.scales[1];
  for (const scope of ['everyone', 4] as const) {
    const start = startingShare(perspective, scope);
    const { low, high, group, partition } = finish(
      narrowShare({ perspective, scope, floor: start.low }, start),
    );
    expect([low, high, splitValue(valuations, 1, group, partition)]).toEqual([share, share, share]);
  }
});

test('many agents who hold nothing do not multiply the groups', () => {
  const valuations = valuationsOfProblem({
    kind: 'chores',
    values: indices(60).map(() => [6, 5, 4]),
    weights: indices(60).map((agent) => 1 + (agent % 3)),
  });
  const [perspective] = perspectivesOn(valuations, fromOwners([0, 0, 0], 60), [0]);
  const start = startingShare(perspective, 'any');
  const { low, high, group } = finish(narrowShare({ perspective, scope: 'any', floor: start.low }, start));
  // Each chore goes to a pile of weight 3, and the worst of them costs 6.
  expect([low, high, group]).toEqual([-2n * valuations.scales[0], -2n * valuations.scales[0], [0, 2, 5, 8]]);
});

test.each([
  ['goods', 1],
  ['chores', -1],
])('mixed items that are all %s have the shares that the search for those finds', (kind, sign) => {
  for (const seed of indices(12)) {
    const random = seededRandom(seed);
    const [agents, goods] = [3 + (seed % 3), 13 + (seed % 7)];
    const values = indices(agents).map(() => indices(goods).map(() => randomBelow(random, 200)));
    const allocation = fromOwners(
      indices(goods).map(() => randomBelow(random, agents)),
      agents,
    );
    const sharesOf = (problem) =>
      (['everyone', 2, 'any'] as const).map((scope) => {
        const [perspective] = perspectivesOn(valuationsOfProblem(problem), allocation, [0]);
        const start = startingShare(perspective, scope);
        const { low, high } = finish(narrowShare({ perspective, scope, floor: start.low }, start));
        return [low, high];
      });
    const signed = values.map((row) => row.map((value) => sign * value));
    expect(sharesOf({ kind: 'mixed', values: signed })).toEqual(sharesOf({ kind, values }));
  }
});

test('splitting a few piles afresh improves on exchanges, and loses no item', () => {
  const { splitting } = maximinProblem(planted('goods', [1, 2, 3, 5], 300).valuations);
  const split = finish(splitByExchanges(splitting));
  const before = splitting.bounds.share.low;
  finish(runFor(resplit(splitting, split, 0), 300));
  const { low, partition } = splitting.bounds.share;
  expect(low).toBeGreaterThan(before);
  expect(partition.flat().sort((a, b) => a - b)).toEqual(indices(24));
});
