import type { Exercise, ExerciseKind, ExerciseSetting, Recipe } from '../model/exercise';
import { drawGroup, drawShare } from './cuts';
import { Dice, type Draw } from './drafts';
import { drawAllocate, drawConstruct, drawImplies, drawJudge } from './notions';
import { drawTrace } from './runs';

// Each kind and setting has a number of its own, so that no list elsewhere decides the stream of a seed.
const KINDS: Record<ExerciseKind, { readonly stream: number; readonly draw: (draw: Draw) => Exercise }> = {
  trace: { stream: 1, draw: drawTrace },
  judge: { stream: 2, draw: drawJudge },
  share: { stream: 3, draw: drawShare },
  group: { stream: 4, draw: drawGroup },
  allocate: { stream: 5, draw: drawAllocate },
  construct: { stream: 6, draw: drawConstruct },
  implies: { stream: 7, draw: drawImplies },
};
const SETTING_STREAMS: Record<ExerciseSetting, number> = {
  goods: 1,
  chores: 2,
  'weighted goods': 3,
  'weighted chores': 4,
};

export function generateVersion1({ kind, level, setting, seed, variant = 0 }: Recipe): Exercise {
  const { stream, draw } = KINDS[kind];
  const seeds = [stream, level, SETTING_STREAMS[setting], seed];
  return draw({ level, setting, question: new Dice(...seeds), dice: new Dice(...seeds, variant) });
}
