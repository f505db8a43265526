import {
  fromOwners,
  indices,
  modelOf,
  toValuations,
  type Allocation,
  type Valuations,
} from '../../../engine';
import { meets } from '../model/complaints';
import type { ExerciseOf, ExerciseSetting, Level, Request } from '../model/exercise';
import { afterMoves, movesAfter } from '../model/moves';
import type { ExerciseNotion } from '../model/syllabus';
import { firstAccepted, plant, type Draw } from './drafts';

/** A notion, between a stronger one and a weaker one. */
type Neighbours = readonly [stronger: ExerciseNotion, notion: ExerciseNotion, weaker: ExerciseNotion];

const JUDGED: Record<Level, { goods: number; notions: readonly Neighbours[] }> = {
  1: {
    goods: 5,
    notions: [
      ['efx', 'ef1', 'prop1'],
      ['ef', 'prop', 'ef1'],
    ],
  },
  2: {
    goods: 7,
    notions: [
      ['ef', 'efx', 'ef1'],
      ['efx', 'ef1', 'prop1'],
      ['efx', 'efl', 'ef1'],
    ],
  },
  3: {
    goods: 7,
    notions: [
      ['prop', 'mms', 'ef1'],
      ['ef', 'pmms', 'efx'],
    ],
  },
};

/** A near thing either way: one agent meets the notion but not a stronger one, or fails it but meets a weaker one. */
export function drawJudge({ level, setting, question, dice }: Draw): ExerciseOf<'judge'> {
  const { goods, notions } = JUDGED[level];
  const [stronger, notion, weaker] = question.pick(
    notions.filter(([, each]) => each !== 'efl' || modelOf(setting).plainGoods),
  );
  const request =
    dice.between(0, 4) < 2 ? { holds: [notion], fails: [stronger] } : { holds: [weaker], fails: [notion] };
  const { instance, allocation } = plant(dice, { setting, agents: 3, goods, top: 9 }, request, [notion]);
  return { kind: 'judge', setting, instance, allocation, notion };
}

const request = (holds: Request['holds'], ...fails: Request['fails']): Request => ({ holds, fails });

const ALLOCATED: Record<Level, { agents: number; goods: number; requests: readonly Request[] }> = {
  1: { agents: 2, goods: 5, requests: [request(['ef']), request(['efx'], 'ef'), request(['ef1'], 'efx')] },
  2: {
    agents: 3,
    goods: 6,
    requests: [
      request(['efx'], 'prop'),
      request(['prop'], 'ef'),
      request(['ef1', 'prop'], 'efx'),
      request(['ef']),
    ],
  },
  3: {
    agents: 3,
    goods: 7,
    requests: [
      request(['mms'], 'ef1'),
      request(['efx'], 'mms'),
      request(['efx', 'mms'], 'pmms'),
      request(['pmms'], 'prop'),
    ],
  },
};

/** What most people try first: taking turns, and giving each item to whoever likes it best. */
function firstTries(valuations: Valuations): Allocation[] {
  const { agentCount, goodCount, units } = valuations;
  const keenest = indices(goodCount).map((item) =>
    indices(agentCount).reduce((a, b) => (units[b][item] > units[a][item] ? b : a)),
  );
  return [afterMoves(agentCount, movesAfter('picking', valuations)), fromOwners(keenest, agentCount)];
}

export function drawAllocate({ level, setting, question, dice }: Draw): ExerciseOf<'allocate'> {
  const { requests, ...size } = ALLOCATED[level];
  const asked = question.pick(requests);
  return firstAccepted(() => {
    const { instance, allocation: witness } = plant(dice, { ...size, setting, top: 9 }, asked);
    const valuations = toValuations(instance);
    if (firstTries(valuations).some((allocation) => meets(asked, valuations, allocation))) return null;
    return { kind: 'allocate', setting, instance, ...asked, witness };
  });
}

/** The first notion does not imply the second, as so many agents and items can show. */
type Gap = readonly [ExerciseNotion, ExerciseNotion, agents: number, goods: number];

const GAPS: Record<Level, readonly Gap[]> = {
  1: [
    ['ef1', 'ef', 2, 4],
    ['ef1', 'efx', 2, 4],
    ['efx', 'ef', 2, 4],
    ['prop1', 'prop', 2, 4],
    ['mms', 'prop', 2, 4],
  ],
  2: [
    ['prop', 'ef', 3, 4],
    ['ef1', 'mms', 2, 5],
    ['efx', 'pmms', 2, 5],
    ['prop1', 'ef1', 2, 5],
    ['gmms', 'prop', 3, 5],
  ],
  3: [
    ['mms', 'ef1', 3, 6],
    ['prop', 'efx', 3, 6],
    ['efx', 'mms', 3, 6],
    ['prop', 'pmms', 3, 6],
  ],
};

/** Gaps that only some settings have, or that are too hard once some values are given. */
const FURTHER_GAPS: Record<ExerciseSetting, readonly Gap[]> = {
  goods: [
    ['efl', 'efx', 2, 4],
    ['pmms', 'mms', 3, 7],
  ],
  chores: [
    ['prop', 'ef1', 3, 7],
    ['pmms', 'mms', 3, 7],
  ],
  'weighted goods': [
    ['prop', 'ef1', 3, 7],
    ['pmms', 'gmms', 3, 5],
  ],
  'weighted chores': [
    ['pmms', 'efx', 2, 4],
    ['gmms', 'efx', 2, 4],
  ],
};

export function drawConstruct({ level, setting, question, dice }: Draw): ExerciseOf<'construct'> {
  const [met, failed, agents, goods] = question.pick(GAPS[level]);
  const asked = request([met], failed);
  const { instance, allocation } = plant(dice, { setting, agents, goods, top: 9 }, asked);
  // Two cells of each row, so that an example from the book will not do.
  const fixed = indices(agents).flatMap((agent) =>
    dice
      .shuffled(indices(goods))
      .slice(0, 2)
      .map((good) => [agent, good] as const),
  );
  return { kind: 'construct', setting, ...asked, witness: { instance, allocation }, fixed };
}

type Way = readonly ExerciseNotion[];

const THROUGH_PMMS: readonly Way[] = [
  ['pmms', 'efx'],
  ['gmms', 'pmms', 'efx'],
  ['pmms', 'efx', 'ef1'],
];
const TO_PROP1: readonly Way[] = [
  ['ef1', 'prop1'],
  ['efx', 'ef1', 'prop1'],
];

function waysOf(level: Level, setting: ExerciseSetting): readonly Way[] {
  if (level === 1)
    return [
      ['ef', 'prop'],
      ['efx', 'ef1'],
      ['ef', 'efx', 'ef1'],
      ['gmms', 'mms'],
      ['prop', 'prop1'],
    ];
  if (level === 2)
    return [
      ['prop', 'mms'],
      ['ef', 'prop', 'mms'],
      ['ef', 'gmms'],
      ['ef', 'gmms', 'pmms'],
    ];
  const ways: Record<ExerciseSetting, readonly Way[]> = {
    goods: [...THROUGH_PMMS, ...TO_PROP1, ['efx', 'efl'], ['pmms', 'efx', 'efl']],
    chores: [...THROUGH_PMMS, ...TO_PROP1],
    'weighted goods': THROUGH_PMMS,
    'weighted chores': TO_PROP1,
  };
  return ways[setting];
}

/** The seed says whether the claim is true, since a counterexample is more work than a yes. The variant chooses the claim. */
export function drawImplies({ level, setting, question, dice }: Draw): ExerciseOf<'implies'> {
  if (question.between(0, 4) < 2) {
    const way = dice.pick(waysOf(level, setting));
    const [premise, conclusion] = [way[0], way[way.length - 1]];
    const frame = { setting, agents: 3, goods: 6, top: 9 };
    const { instance, allocation } = plant(
      dice,
      frame,
      premise === 'ef' ? request(['ef']) : request([premise], 'ef'),
    );
    return {
      kind: 'implies',
      setting,
      premise,
      conclusion,
      reason: { way, example: { instance, allocation } },
    };
  }
  const [premise, conclusion, agents, goods] = dice.pick([
    ...GAPS[level],
    ...(level === 3 ? FURTHER_GAPS[setting] : []),
  ]);
  const { instance, allocation } = plant(
    dice,
    { setting, agents, goods, top: 9 },
    request([premise], conclusion),
  );
  return {
    kind: 'implies',
    setting,
    premise,
    conclusion,
    reason: { counterexample: { instance, allocation } },
  };
}
