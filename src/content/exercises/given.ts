import type { AlgorithmKey } from '../../algorithms';
import {
  checkAllocation,
  countOf,
  fromOwners,
  indices,
  InputError,
  isComplete,
  settingName,
  settingOf,
  toValuations,
  type Allocation,
  type Instance,
  type Valuations,
} from '../../engine';
import { listOf } from '../../explain/words';
import { NOTIONS, notionsOf, type NotionKey } from '../../notions';
import { requestText } from './kinds/requests';
import { complainer, complains, meets } from './model/complaints';
import { EXERCISE_SETTINGS, type Exercise, type ExerciseSetting, type Request } from './model/exercise';
import { DEFAULT_NOTIONS, EXERCISE_NOTIONS, tracedAlgorithms, type ExerciseNotion } from './model/syllabus';
import { narratorOf } from './model/wording';

/** In the other kinds the student writes the instance. */
export const GIVEN_KINDS = ['trace', 'judge', 'share', 'group', 'allocate'] as const;

/** An exercise on someone's own instance. Each kind reads the fields that it needs. */
export interface Given {
  readonly kind: (typeof GIVEN_KINDS)[number];
  readonly instance: Instance;
  readonly allocation?: Allocation;
  readonly notion?: NotionKey;
  readonly agent?: number;
  readonly holds?: readonly NotionKey[];
  readonly fails?: readonly NotionKey[];
  readonly algorithm?: AlgorithmKey;
}

/** Exercises are marked on the page, by trying everything. */
const MAX = { agents: 5, goods: 10, allocations: 300_000, moves: 6 };

function settingFor(instance: Instance): ExerciseSetting {
  const setting = EXERCISE_SETTINGS.find((each) => each === settingOf(instance));
  if (!setting)
    throw new InputError(
      `exercises are for goods or chores, and not for ${settingName(settingOf(instance))}`,
    );
  const { agents, goods } = instance;
  if (agents.length < 2 || agents.length > MAX.agents || goods.length > MAX.goods)
    throw new InputError(
      `an exercise needs 2 to ${MAX.agents} agents and at most ${MAX.goods} items, and this has ${countOf(agents.length, 'agent')} and ${countOf(goods.length, 'item')}`,
    );
  return setting;
}

function notionFor(key: NotionKey, setting: ExerciseSetting): ExerciseNotion {
  const notion = EXERCISE_NOTIONS.find((each) => each === key && notionsOf(setting).includes(each));
  if (!notion) throw new InputError(`there is no exercise on ${NOTIONS[key].name} for ${setting}`);
  return notion;
}

function allocationFor({ instance: { agents, goods }, allocation }: Given): Allocation {
  if (allocation) checkAllocation(allocation, agents.length, goods.length);
  if (!allocation || !isComplete(allocation, goods.length))
    throw new InputError('this exercise needs an allocation that gives every item to someone');
  return allocation;
}

function firstMeeting(request: Request, valuations: Valuations): Allocation {
  const { agentCount, goodCount } = valuations;
  const count = agentCount ** goodCount;
  if (request.holds.length + request.fails.length === 0)
    throw new InputError('choose a notion to meet or to fail');
  if (count > MAX.allocations)
    throw new InputError(
      `there are ${countOf(count, 'allocation')} to try; the limit is ${MAX.allocations.toLocaleString('en')}`,
    );
  const items = indices(goodCount);
  for (let code = 0; code < count; code++) {
    // Counting starts from the items dealt out in turn, since most requests are met by even bundles.
    const allocation = fromOwners(
      items.map((item) => (Math.floor(code / agentCount ** item) + item) % agentCount),
      agentCount,
    );
    if (meets(request, valuations, allocation)) return allocation;
  }
  throw new InputError(`no allocation of this instance is ${requestText(request)}`);
}

/** Throws InputError if the instance makes no such exercise, or one with no solution. */
export function exerciseFrom(given: Given): Exercise {
  const { kind, instance, agent } = given;
  const [setting, valuations] = [settingFor(instance), toValuations(instance)];
  if (agent !== undefined && !indices(valuations.agentCount).includes(agent))
    throw new InputError(`there is no agent ${agent + 1}`);
  switch (kind) {
    case 'trace': {
      const offered = tracedAlgorithms(valuations);
      const algorithm = offered.find((each) => each === (given.algorithm ?? each));
      if (!algorithm)
        throw new InputError(`for ${setting}, the algorithm to trace must be ${listOf(offered, 'or')}`);
      return {
        kind,
        setting,
        instance,
        algorithm,
        made: [],
        count: Math.min(valuations.goodCount, MAX.moves),
      };
    }
    case 'judge':
      return {
        kind,
        setting,
        instance,
        allocation: allocationFor(given),
        notion: notionFor(given.notion ?? DEFAULT_NOTIONS.judge, setting),
      };
    case 'share':
      return { kind, setting, instance, agent: agent ?? 0 };
    case 'group': {
      const allocation = allocationFor(given);
      const subject = agent ?? complainer('gmms', valuations, allocation);
      if (subject === undefined)
        throw new InputError('this allocation is GMMS, so there is no group to find');
      if (!complains('gmms', valuations, allocation, subject))
        throw new InputError(`no group gives ${narratorOf(instance).agent(subject)} a better share`);
      return { kind, setting, instance, allocation, agent: subject };
    }
    case 'allocate': {
      const [holds, fails] = [given.holds ?? [DEFAULT_NOTIONS.allocate], given.fails ?? []].map((keys) =>
        keys.map((key) => notionFor(key, setting)),
      );
      return { kind, setting, instance, holds, fails, witness: firstMeeting({ holds, fails }, valuations) };
    }
  }
}
