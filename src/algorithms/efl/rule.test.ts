import fc from 'fast-check';
import { expect, test } from 'vitest';
import { EnvyGraph } from '../../engine/model/envy-graph';
import { frameAt } from '../../engine/model/run';
import { bundleValue, integerValuations, toValuations } from '../../engine/model/valuations';
import { anyValuations } from '../../testing/arbitraries';
import { readCases } from '../../testing/cases';
import { TIE_RULES } from '../common/envy-cycles';
import { runEfl } from './rule';

const anyRun = fc
  .tuple(anyValuations(6, 14), fc.constantFrom(...TIE_RULES))
  .map(([valuations, ties]) => ({ valuations, ties, ...runEfl(valuations, ties) }));

test('agrees with the labelled cases under both tie rules', () => {
  for (const { values, efl_turns, efl_first } of readCases('small')) {
    expect(runEfl(toValuations({ values }), 'turns').allocation).toEqual(efl_turns);
    expect(runEfl(toValuations({ values }), 'first').allocation).toEqual(efl_first);
  }
});

test('swaps the same cycles as the paper’s examples', () => {
  for (const { values, efl_turns, cycles } of readCases('paper')) {
    const { events, allocation } = runEfl(toValuations({ values }), 'turns');
    expect(allocation).toEqual(efl_turns);
    expect(events.filter(({ type }) => type === 'swap').map(({ cycle }) => cycle)).toEqual(cycles);
  }
});

test('the last frame is the result', () => {
  fc.assert(
    fc.property(anyRun, ({ valuations, events, allocation }) => {
      const last = frameAt(events, valuations.agentCount, Infinity).allocation;
      expect(last.map((bundle) => bundle.toSorted((a, b) => a - b))).toEqual(allocation);
    }),
  );
});

test('a swap lowers nobody’s value, and removes an arrow', () => {
  let swaps = 0;
  fc.assert(
    fc.property(anyRun, ({ valuations, events }) => {
      events.forEach((event, step) => {
        if (event.type !== 'swap') return;
        swaps++;
        const [before, after] = [step, step + 1].map(
          (at) => frameAt(events, valuations.agentCount, at).allocation,
        );
        before.forEach((bundle, agent) => {
          expect(bundleValue(valuations, agent, after[agent])).toBeGreaterThanOrEqual(
            bundleValue(valuations, agent, bundle),
          );
        });
        expect(new EnvyGraph(valuations, after).pairs().length).toBeLessThan(
          new EnvyGraph(valuations, before).pairs().length,
        );
      });
    }),
    { numRuns: 1500 },
  );
  expect(swaps).toBeGreaterThan(20);
});

test('scaling a row changes no step', () => {
  fc.assert(
    fc.property(anyRun, fc.nat(), fc.bigInt(2n, 10n ** 20n), ({ valuations, ties, events }, pick, factor) => {
      const rows = valuations.units.map((row, agent) =>
        agent === pick % valuations.agentCount ? row.map((value) => value * factor) : row,
      );
      expect(runEfl(integerValuations(rows), ties).events).toEqual(events);
    }),
  );
});
