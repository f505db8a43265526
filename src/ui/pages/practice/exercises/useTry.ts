import { useMemo, useState } from 'react';
import {
  generateExercise,
  hintOf,
  mark,
  missingFrom,
  solutionOf,
  type Answer,
  type Exercise,
  type Recipe,
} from '../../../../content/exercises';
import { readDraftAnswer, saveDraftAnswer, saveTry } from '../../../../state/practice-record';
import type { ExerciseFeedback } from '../../../panels/exercise/ExerciseView';

export interface LiveTry {
  readonly exercise: Exercise;
  readonly answer: Answer;
  readonly feedback?: ExerciseFeedback;
  readonly hinted: boolean;
  /** The step of the solution that is showing. */
  readonly step: number | null;
  readonly stepCount: number;
  readonly edit: (answer: Answer) => void;
  readonly check: () => void;
  readonly showHint: () => void;
  readonly showStep: (step: number) => void;
}

/** One attempt at an exercise. It counts towards mastery only with no wrong answer, hint or solution. */
export function useTry(recipe: Recipe): LiveTry {
  const [exercise] = useState(() => generateExercise(recipe));
  const { hint, steps } = useMemo(
    () => ({ hint: hintOf(exercise), steps: solutionOf(exercise).steps }),
    [exercise],
  );
  const [answer, setAnswer] = useState(() => readDraftAnswer(recipe, exercise));
  const [feedback, setFeedback] = useState<ExerciseFeedback>();
  const [hinted, setHinted] = useState(false);
  const [step, setStep] = useState<number | null>(null);
  return {
    exercise,
    answer,
    feedback,
    hinted,
    step,
    stepCount: steps.length,
    edit(next) {
      setAnswer(next);
      saveDraftAnswer(recipe, next);
      // The hint's text stays, but the student's own picture replaces its picture.
      setFeedback(hinted ? { tone: 'hint', text: hint.text } : undefined);
    },
    check() {
      const missing = missingFrom(exercise, answer);
      if (missing !== null) return setFeedback({ tone: 'unfinished', text: missing });
      const marked = mark(exercise, answer);
      if (marked.right) saveDraftAnswer(recipe, {});
      saveTry(recipe, marked.right ? 'solved' : 'helped');
      setFeedback({ ...marked, tone: marked.right ? 'right' : 'wrong' });
    },
    showHint() {
      saveTry(recipe, 'helped');
      setHinted(true);
      setFeedback({ ...hint, tone: 'hint' });
    },
    showStep(next) {
      setStep(next);
      setFeedback({ table: steps[0].table, ...steps[next], tone: 'solution' });
    },
  };
}
