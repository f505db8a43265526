import { expect, test } from 'vitest';
import { readCases } from '../testing/cases';
import { allExact } from '../testing/checks';
import { finish } from '../engine/anytime/anytime';
import { gmmsRatio } from '../engine/maximin/gmms-ratio';
import { sharesByGroupSize } from '../engine/maximin/share-search';
import { toFraction } from '../engine/model/rational';
import { fromUnits, toValuations } from '../engine/model/valuations';
import { checkFairness } from './check';

const valuationsOf = ({ values }) => toValuations({ values: values.map((row) => row.map(String)) });

test.each(['small', 'paper', 'literature'] as const)('every %s case agrees', (name) => {
  for (const labelled of readCases(name)) {
    const valuations = valuationsOf(labelled);
    const allocation = labelled.allocation ?? labelled.values.map(() => []);
    const checks = finish(checkFairness(valuations, allocation));
    expect(allExact(checks)).toBe(true);
    for (const [key, holds] of Object.entries(labelled.holds ?? {}))
      expect(checks[key].holds, key).toBe(holds);
    for (const key of ['mms', 'gmms'].filter((key) => labelled[`${key}_shares`])) {
      const shares = checks[key].shares.map(({ low }, agent) =>
        toFraction(fromUnits(valuations, agent, low)),
      );
      expect(shares).toEqual(labelled[`${key}_shares`].map(String));
    }
    if (!labelled.gmms_ratio) continue;
    const { low, high } = checks.gmms.ratio;
    for (const ratio of [low, high, gmmsRatio(valuations, allocation)])
      expect(toFraction(ratio)).toBe(labelled.gmms_ratio);
  }
});

test('the shares by group size are those of section 2.1 of the paper', () => {
  const cases = readCases('paper').filter((labelled) => labelled.first_agent_share_by_group_size);
  expect(cases).toHaveLength(2);
  for (const labelled of cases) {
    const shares = finish(sharesByGroupSize(valuationsOf(labelled), labelled.allocation, 0));
    expect(shares.map(({ low }) => `${low}`)).toEqual(
      Object.values(labelled.first_agent_share_by_group_size).map(String),
    );
  }
});
