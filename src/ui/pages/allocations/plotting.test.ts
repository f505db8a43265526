import { expect, test } from 'vitest';
import { NO_FILTER, scatterOf } from '../../../analysis';
import { createInstance, finish, toValuations } from '../../../engine';
import { CENSUS_JOBS } from '../../../worker/census-jobs';
import { plotting } from './plotting';

test('each axis is worked out once for a census, and the plots are those made afresh', async () => {
  const instance = createInstance([
    ['5', '3', '2', '7'],
    ['2', '6', '4', '4'],
  ]);
  const [first, second] = [0, 1].map(() => finish(CENSUS_JOBS.census(instance, null)).census);
  const worked = [];
  const computation = {
    async run(name, input, report) {
      if (name === 'cells') worked.push(input[2]);
      const answer = finish(CENSUS_JOBS[name](...input));
      report?.(answer);
      return answer;
    },
  };
  for (const [census, filter, axes] of [
    [first, NO_FILTER, ['total', 'ratio']],
    [first, { holds: ['ef1'], fails: [] }, ['total', 'ratio']],
    [first, NO_FILTER, ['ratio', 0]],
    [second, NO_FILTER, [0, 0]],
  ] as const) {
    const plots = [];
    await plotting(instance, census, filter, axes)(computation as never, (plot) => plots.push(plot));
    expect(plots).toEqual([finish(scatterOf(toValuations(instance), census, filter, axes))]);
  }
  expect(worked).toEqual(['total', 'ratio', 0, 0]);
});
