import fc from 'fast-check';
import { expect, test } from 'vitest';
import { OPENING } from '../content/examples/opening';
import { objectionTo } from './objections';
import { createDoc } from '../document/document';
import { playOn } from '../document/edits';
import { anyValuations } from '../testing/arbitraries';
import { finish } from '../engine/anytime/anytime';
import { indices, isComplete } from '../engine/model/allocation';
import { toValuations } from '../engine/model/valuations';
import { checkFairness } from '../notions/check';
import { runEfl } from './efl/rule';
import { PlayedRun } from './played';

function sequences(agents, prefix = []) {
  const longer = agents
    .filter((agent) => !prefix.includes(agent))
    .flatMap((agent) => sequences(agents, [...prefix, agent]));
  return [prefix, ...longer];
}

function legalChoices(played, { agentCount, goodCount }) {
  const agents = indices(agentCount);
  return [
    ...agents.map((agent) => ({ type: 'agent', agent })),
    ...indices(goodCount).map((good) => ({ type: 'good', good })),
    ...(played.due === 'cycle' ? sequences(agents) : [])
      .filter((cycle) => cycle[0] === Math.min(...cycle))
      .map((cycle) => ({ type: 'cycle', cycle })),
  ].filter((choice) => played.allows(choice));
}

function expectEfl(valuations, { allocation }) {
  expect(isComplete(allocation, valuations.goodCount)).toBe(true);
  expect(finish(checkFairness(valuations, allocation, { notions: ['efl'] })).efl.holds).toBe(true);
}

test('every way of playing a small instance ends EFL', () => {
  fc.assert(
    fc.property(anyValuations(3, 4), (valuations) => {
      const explore = (choices) => {
        const played = new PlayedRun(valuations, choices);
        const next = legalChoices(played, valuations);
        if (next.length === 0) expectEfl(valuations, played.result());
        for (const choice of next) explore([...choices, choice]);
      };
      explore([]);
    }),
    { numRuns: 60 },
  );
});

test('random ways of playing larger ones end EFL', () => {
  fc.assert(
    fc.property(anyValuations(5, 12), fc.infiniteStream(fc.nat()), (valuations, picks) => {
      const played = new PlayedRun(valuations, []);
      while (played.due) {
        const next = legalChoices(played, valuations);
        played.make(next[picks.next().value % next.length]);
      }
      expectEfl(valuations, played.result());
    }),
  );
});

const opening = { ...createDoc(OPENING), mode: 'play' };

test('left to choose for itself, it is Algorithm 1', () => {
  const valuations = toValuations(OPENING);
  expect(new PlayedRun(valuations, playOn(opening, Infinity).choices).result()).toEqual(
    runEfl(valuations, 'turns'),
  );
});

test.each([
  [0, { type: 'good', good: 0 }, 'First choose an agent whom nobody envies.'],
  [1, { type: 'good', good: 1 }, 'Sofa is worth 6 to Ada, but Piano is worth 8. Ada must take a favourite.'],
  [
    2,
    { type: 'agent', agent: 0 },
    'Ada cannot pick: Ben envies Ada by 12, valuing that bundle at 12 against 0.',
  ],
  [3, { type: 'good', good: 0 }, 'Piano is not in the pool: Ada holds it.'],
  [
    10,
    { type: 'agent', agent: 2 },
    'Ada, Dev and Ben envy each other in a cycle, and a cycle must swap before anything else.',
  ],
  [
    10,
    { type: 'cycle', cycle: [0, 1] },
    'Ada and Ben do not envy each other in a cycle, but Ada, Dev and Ben do.',
  ],
  [10, { type: 'cycle', cycle: [2, 3] }, null],
])('after %i choices, %j meets: %s', (made, choice, objection) => {
  expect(objectionTo(OPENING, playOn(opening, made).choices, choice)).toBe(objection);
});
