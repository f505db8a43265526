import { listOf } from '../../../explain/words';
import { indices } from '../../../engine';
import { whyNoTick, type LessonProgress, type TickWithheld } from '../../../state/lesson-progress';

const REASONS: readonly (readonly [TickWithheld, string])[] = [
  ['shown', 'Show me earns no tick, so try again'],
  ['revealed', 'solved after Show me, so the tick comes with the last stage’s'],
  ['missed', 'the tick needs a right first try, on fresh numbers'],
];

/** Why stages that the reader has been through have no tick; empty if there are none. */
export function tickNote(progress: LessonProgress, lesson: string, stageCount: number): string {
  return REASONS.flatMap(([reason, text]) => {
    const stages = indices(stageCount)
      .filter((stage) => whyNoTick(progress, lesson, stage, stageCount) === reason)
      .map((stage) => `${stage + 1}`);
    return stages.length > 0 ? `Stage${stages.length > 1 ? 's' : ''} ${listOf(stages)}: ${text}.` : [];
  }).join(' ');
}
