import { ArrowLeft, ArrowRight, Dices, Lightbulb } from 'lucide-react';
import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { KIND_TEXTS, LEVEL_NAMES, type Recipe, type Topic } from '../../../../content/exercises';
import { nextTopic, standingOn } from '../../../../content/exercises/mastery';
import { paramsOfPractice } from '../../../../formats/link/practice';
import { navigate } from '../../../../state/app';
import { practiceRecord } from '../../../../state/practice-record';
import { Button } from '../../../kit/Button';
import { ExerciseView } from '../../../panels/exercise/ExerciseView';
import { TryHeading } from './TryHeading';
import { useTry } from './useTry';

const start = (topic: Topic): void => navigate('practice', paramsOfPractice(topic));

export function Try({ recipe }: { readonly recipe: Recipe }): ReactElement {
  const { exercise, answer, feedback, hinted, step, stepCount, edit, check, showHint, showStep } =
    useTry(recipe);
  const record = useStore(practiceRecord);
  const standing = standingOn(record, recipe);
  const right = feedback?.tone === 'right';
  const next = right && standing.mastered ? nextTopic(record, recipe.setting) : undefined;
  const onward =
    next &&
    ` You have mastered this level. Next up: ${KIND_TEXTS[next.kind].title}, ${LEVEL_NAMES[next.level].toLowerCase()}.`;

  // Each of the two buttons stays the same element as its job changes, so that it keeps the keyboard.
  const help =
    step !== null
      ? { text: 'Back', icon: ArrowLeft, idle: step === 0, run: () => showStep(Math.max(step - 1, 0)) }
      : hinted || right
        ? { text: 'Solution', icon: Lightbulb, run: () => showStep(0) }
        : { text: 'Hint', icon: Lightbulb, run: showHint };
  const main =
    step !== null && step + 1 < stepCount
      ? { text: 'Next step', run: () => showStep(step + 1) }
      : step !== null || right
        ? { text: next ? 'Go on' : 'Another', run: () => start(next ?? recipe) }
        : { text: 'Check', run: check };

  return (
    <div className="mx-auto flex min-h-full max-w-[90rem] flex-col sm:px-3 sm:pb-3">
      <ExerciseView
        exercise={exercise}
        answer={answer}
        onChange={edit}
        feedback={feedback && onward ? { ...feedback, text: feedback.text + onward } : feedback}
        heading={<TryHeading recipe={recipe} standing={standing} />}
        footer={
          <>
            <Button icon={help.icon} aria-disabled={help.idle} onClick={help.run}>
              {help.text}
            </Button>
            <Button look="quiet" icon={Dices} label="Fresh numbers" onClick={() => start(recipe)} />
            <p className="grow text-center text-xs text-muted tabular-nums">
              {step !== null && stepCount > 1 && `${step + 1} of ${stepCount}`}
            </p>
            <Button look="primary" className="min-w-28" onClick={main.run}>
              {main.text}
              {main.run !== check && <ArrowRight aria-hidden className="size-4" />}
            </Button>
          </>
        }
      />
    </div>
  );
}
