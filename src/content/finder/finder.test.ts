import fc from 'fast-check';
import { expect, test } from 'vitest';
import { algorithmsOf, runAlgorithm } from '../../algorithms';
import { FINDER_LIMITS, findExample, OPEN_REQUEST } from '../../analysis';
import { handAllocation } from '../../document/edits';
import { bundleValue, compare, finish, isComplete, rational, toValuations } from '../../engine';
import { integerValuations } from '../../engine/model/valuations';
import { allAllocations, bruteGmmsRatio, bruteHolds } from '../../testing/brute-force';
import { PRESETS } from '../examples/requests';
import { CORE_NOTIONS } from '../lessons/arrows';
import { toExample } from './found-example';
import { obstacleTo } from './obstacle';
import { describeRequest, readRatioBound } from './requests';

/** Gives up after so many candidates, with whatever it has by then. */
function hunt(request, seed, most) {
  for (const work = findExample(request, seed); ;) {
    const { value, done } = work.next();
    if (done || value.tried > most) return value.example && toExample(request, value.example);
  }
}

function holds(key, valuations, allocation) {
  if (key !== 'po') return bruteHolds(key, valuations, allocation);
  const owns = allocation.map((bundle, agent) => bundleValue(valuations, agent, bundle));
  return ![...allAllocations(valuations)].some((other) => {
    const gains = other.map((bundle, agent) => bundleValue(valuations, agent, bundle) - owns[agent]);
    return gains.every((gain) => gain >= 0n) && gains.some((gain) => gain > 0n);
  });
}

function expectToMeet(request, { doc, step }) {
  const valuations = toValuations(doc.instance);
  const run = doc.mode === 'run' ? finish(runAlgorithm(doc.algorithm, valuations, doc.ties)) : null;
  const allocation = run?.allocation ?? handAllocation(doc);
  expect(run && doc.algorithm).toBe(request.algorithm);
  expect([valuations.agentCount, valuations.goodCount]).toEqual([request.agents, request.goods]);
  expect(isComplete(allocation, request.goods)).toBe(true);
  expect(request.holds.filter((key) => !holds(key, valuations, allocation))).toEqual([]);
  expect(request.fails.filter((key) => holds(key, valuations, allocation))).toEqual([]);
  if (request.ratioWorseThan)
    expect(compare(bruteGmmsRatio(valuations, allocation), request.ratioWorseThan)).toBe(-1);
  if (request.swap)
    expect(run.events[step - 1]).toMatchObject({ type: 'cycle', cycle: { length: request.swap } });
}

test.each(Object.entries(PRESETS))('%s: each seed soon gives its own small example', (_, request) => {
  const examples = [1, 2, 3, 4, 5, 6, 7, 8].map((seed) => hunt(request, seed, 30_000));
  for (const example of examples) {
    expectToMeet(request, example);
    expect(Math.max(...example.doc.instance.values.flat().map(Number))).toBeLessThanOrEqual(20);
  }
  expect(new Set(examples.map(({ doc }) => doc.instance.values.join())).size).toBe(8);
  expect(hunt(request, 1, 30_000)).toEqual(examples[0]);
});

const algorithms = fc.constantFrom(null, null, null, ...algorithmsOf('goods', 3));
const ties = fc.constantFrom('turns', 'first');

test('whatever is found meets the request, by brute force', () => {
  let found = 0;
  const requests = fc.record({
    setting: fc.constant('goods'),
    algorithm: algorithms,
    ties,
    holds: fc.subarray(CORE_NOTIONS, { maxLength: 2 }),
    fails: fc.subarray(CORE_NOTIONS, { maxLength: 2 }),
    agents: fc.integer({ min: 2, max: 3 }),
    goods: fc.integer({ min: 4, max: 6 }),
    ratioWorseThan: fc.constantFrom(null, null, rational(4n, 5n)),
    swap: fc.constantFrom(null, null, null, 2, 3),
  });
  const property = fc.property(requests, fc.nat(), (request, seed) => {
    fc.pre(obstacleTo(request) === null);
    const example = hunt(request, seed, 600);
    if (!example) return;
    found++;
    expectToMeet(request, example);
  });
  fc.assert(property, { numRuns: 80 });
  expect(found).toBeGreaterThan(40);
});

test('nothing that some instance does is ever ruled out', () => {
  const instances = fc
    .tuple(fc.integer({ min: 2, max: 4 }), fc.integer({ min: 2, max: 5 }))
    .chain(([agents, goods]) =>
      fc.array(fc.array(fc.nat(6), { minLength: goods, maxLength: goods }), {
        minLength: agents,
        maxLength: agents,
      }),
    );
  const property = fc.property(instances, algorithms, ties, fc.nat(), (values, algorithm, rule, pick) => {
    const valuations = integerValuations(values);
    const all = [...allAllocations(valuations)];
    const run = algorithm && finish(runAlgorithm(algorithm, valuations, rule));
    const allocation = run?.allocation ?? all[pick % all.length];
    const met = CORE_NOTIONS.filter((key) => holds(key, valuations, allocation));
    const { numerator, denominator } = bruteGmmsRatio(valuations, allocation);
    const request = {
      setting: 'goods',
      algorithm,
      ties: rule,
      holds: met,
      fails: CORE_NOTIONS.filter((key) => !met.includes(key)),
      agents: values.length,
      goods: values[0].length,
      ratioWorseThan: numerator < denominator ? rational(1000n * numerator + 1n, 1000n * denominator) : null,
      swap: run?.events.find(({ type }) => type === 'cycle')?.cycle.length ?? null,
    };
    expect(obstacleTo(request)).toBeNull();
  });
  fc.assert(property, { numRuns: 600 });
});

test.each([
  [{ holds: ['gmms'], fails: ['efx'] }, 'GMMS implies PMMS. PMMS implies EFX. So EFX cannot fail.'],
  [
    { algorithm: 'efl', fails: ['ef1'] },
    'EFL (Algorithm 1) guarantees EFL. EFL implies EF1. So EF1 cannot fail.',
  ],
  [{ holds: ['efx'], ratioWorseThan: rational(1n, 2n) }, 'EFX implies EFL. EFL implies 1/2-GMMS.'],
  [{ algorithm: 'draft', ratioWorseThan: rational(4n, 7n) }, 'guarantees 4/7-GMMS'],
  [{ holds: ['pmms', 'prop'], fails: ['gmms'] }, 'PROP implies MMS. With three agents'],
  [{ agents: 2, holds: ['mms'], fails: ['pmms'] }, 'With two agents MMS is the same as GMMS.'],
  [{ goods: 2, fails: ['mms'] }, 'fewer goods than agents'],
  [{ algorithm: 'efl', swap: 4 }, 'needs at least 4 agents'],
  [{ algorithm: 'cut-and-choose', agents: 2, fails: ['gmms'] }, 'Cut and choose guarantees GMMS'],
  [{ algorithm: 'ordered', agents: 2, ratioWorseThan: rational(2n, 3n) }, 'guarantees 2/3-MMS'],
  [{ algorithm: 'round-robin', swap: 2 }, 'never swaps'],
])('an impossible request is told why: %#', (changes, reason) => {
  expect(obstacleTo({ ...OPEN_REQUEST, ...changes })).toContain(reason);
});

test.each([
  { agents: 4, goods: 9, holds: ['pmms', 'mms'], fails: ['gmms'] },
  { holds: ['efx'], fails: ['efx0'] },
  { holds: ['ef1'], fails: ['efl'] },
  { algorithm: 'nash', fails: ['efx'] },
  { ...FINDER_LIMITS, algorithm: 'efl', swap: 6 },
])('a rare example is found: %j', (changes) => {
  const request = { ...OPEN_REQUEST, ...changes };
  expectToMeet(request, hunt(request, 1, 200_000));
});

test('a request reads as a sentence, and a bad bound is refused', () => {
  expect(describeRequest(PRESETS['EFX and MMS, but not PMMS'])).toBe(
    'An allocation that is EFX and MMS, but not PMMS, for 3 agents and 7 goods.',
  );
  expect(readRatioBound(' 2/3 ')).toEqual(rational(2n, 3n));
  for (const text of ['0', '1.1', 'half']) expect(() => readRatioBound(text)).toThrow(`“${text}”`);
});
