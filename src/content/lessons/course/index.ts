import type { Lesson } from '../lesson';
import { algorithm } from './algorithm';
import { alwaysExists } from './always-exists';
import { chores } from './chores';
import { combinations } from './combinations';
import { efficiency } from './efficiency';
import { entitlements } from './entitlements';
import { envy } from './envy';
import { maximinShare } from './maximin-share';
import { mayNotExist } from './may-not-exist';
import { mmsIsNotEnough } from './mms-is-not-enough';
import { oneHalf } from './one-half';
import { scale } from './scale';
import { smallGroups } from './small-groups';

/** In teaching order. The keys, and the order of each lesson's stages, are public: links use them. So a new stage goes last. */
export const LESSONS: Readonly<Record<string, Lesson>> = {
  envy,
  efficiency,
  'maximin-share': maximinShare,
  algorithm,
  'mms-is-not-enough': mmsIsNotEnough,
  'small-groups': smallGroups,
  scale,
  'one-half': oneHalf,
  'always-exists': alwaysExists,
  'may-not-exist': mayNotExist,
  chores,
  entitlements,
  combinations,
};
