import type { Lesson } from '../lesson';
import { algorithm } from './algorithm';
import { alwaysExists } from './always-exists';
import { approximateMms } from './approximate-mms';
import { chores } from './chores';
import { combinations } from './combinations';
import { efficiency } from './efficiency';
import { entitlements } from './entitlements';
import { envy } from './envy';
import { maximinShare } from './maximin-share';
import { mayNotExist } from './may-not-exist';
import { mmsIsNotEnough } from './mms-is-not-enough';
import { oneHalf } from './one-half';
import { roundRobin } from './round-robin';
import { scale } from './scale';
import { smallGroups } from './small-groups';
import { twoAgents } from './two-agents';

interface Part {
  readonly title: string;
  readonly summary: string;
  readonly lessons: Readonly<Record<string, Lesson>>;
}

/** In teaching order. The keys, and the order of each lesson's stages, are public: links use them. So a new stage goes last. */
export const PARTS: readonly Part[] = [
  {
    title: 'A first lecture',
    summary: 'The usual path through a course, from envy to maximin shares.',
    lessons: {
      envy,
      'round-robin': roundRobin,
      efficiency,
      'maximin-share': maximinShare,
      'two-agents': twoAgents,
      algorithm,
      'approximate-mms': approximateMms,
    },
  },
  {
    title: 'The paper',
    summary:
      'Groupwise Maximin Fair Allocation of Indivisible Goods, by Barman, Biswas, Krishnamurthy and Narahari.',
    lessons: {
      'mms-is-not-enough': mmsIsNotEnough,
      'small-groups': smallGroups,
      scale,
      'one-half': oneHalf,
      'always-exists': alwaysExists,
      'may-not-exist': mayNotExist,
    },
  },
  {
    title: 'Beyond',
    summary: 'What changes with items other than plain goods, or unequal entitlements.',
    lessons: { chores, entitlements, combinations },
  },
];

export const LESSONS: Part['lessons'] = Object.fromEntries(
  PARTS.flatMap(({ lessons }) => Object.entries(lessons)),
);
