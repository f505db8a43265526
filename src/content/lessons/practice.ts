// How lessons and exercises lead to each other.

import { modelOf } from '../../engine';
import type { ExerciseKind, Topic } from '../exercises/model/exercise';

const AFTER_LESSON: Readonly<Partial<Record<string, Topic>>> = {
  envy: { kind: 'judge', level: 1, setting: 'goods' },
  'round-robin': { kind: 'trace', level: 1, setting: 'goods' },
  efficiency: { kind: 'judge', level: 2, setting: 'goods' },
  'two-agents': { kind: 'allocate', level: 1, setting: 'goods' },
  'approximate-mms': { kind: 'share', level: 2, setting: 'goods' },
  'maximin-share': { kind: 'share', level: 1, setting: 'goods' },
  algorithm: { kind: 'trace', level: 2, setting: 'goods' },
  'mms-is-not-enough': { kind: 'group', level: 1, setting: 'goods' },
  'small-groups': { kind: 'group', level: 3, setting: 'goods' },
  scale: { kind: 'implies', level: 1, setting: 'goods' },
  'one-half': { kind: 'construct', level: 2, setting: 'goods' },
  'always-exists': { kind: 'allocate', level: 2, setting: 'goods' },
  'may-not-exist': { kind: 'share', level: 3, setting: 'goods' },
  chores: { kind: 'trace', level: 2, setting: 'chores' },
  entitlements: { kind: 'judge', level: 1, setting: 'weighted goods' },
};

/** No exercise has combinations, so that lesson leads to none. */
export const practiceAfter = (lesson: string): Topic | undefined => AFTER_LESSON[lesson];

const LESSON_OF: Record<ExerciseKind, string> = {
  trace: 'algorithm',
  judge: 'envy',
  share: 'maximin-share',
  group: 'mms-is-not-enough',
  allocate: 'scale',
  construct: 'scale',
  implies: 'scale',
};

export function lessonBefore({ kind, level, setting }: Topic): string {
  const { plainGoods, weighted } = modelOf(setting);
  if (!plainGoods) return weighted ? 'entitlements' : 'chores';
  return kind === 'trace' && level === 1 ? 'round-robin' : LESSON_OF[kind];
}
