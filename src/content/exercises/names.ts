import type { ExerciseKind, Level } from './model/exercise';

export const KIND_TEXTS: Record<ExerciseKind, { readonly title: string; readonly summary: string }> = {
  trace: {
    title: 'Trace an algorithm',
    summary: 'Make its next moves: who picks, what she takes, and when bundles swap.',
  },
  judge: {
    title: 'Judge an allocation',
    summary: 'Say whether a notion holds and, if not, who complains about whom.',
  },
  share: {
    title: 'Reach a maximin share',
    summary: 'Split the items so that the worst pile is as good as it can be.',
  },
  group: {
    title: 'Break GMMS',
    summary: 'Find the group, and the split, that would serve one agent better.',
  },
  allocate: {
    title: 'Find an allocation',
    summary: 'Hand everything out so that some notions hold and others fail.',
  },
  construct: {
    title: 'Build an example',
    summary: 'Write values and an allocation that separate two notions.',
  },
  implies: {
    title: 'Does it follow?',
    summary: 'Say whether one notion implies another, with a counterexample if not.',
  },
};

export const LEVEL_NAMES: Record<Level, string> = { 1: 'Easy', 2: 'Medium', 3: 'Hard' };
