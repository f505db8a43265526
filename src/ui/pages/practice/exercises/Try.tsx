import { ArrowLeft, ArrowRight, Dices, Lightbulb } from 'lucide-react';
import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { KIND_TEXTS, LEVEL_NAMES, type Recipe } from '../../../../content/exercises';
import { nextTopic, standingOn, type Standing } from '../../../../content/exercises/mastery';
import { lessonBefore } from '../../../../content/lessons/practice';
import { paramsOfList } from '../../../../formats/link/practice';
import { practiceRecord } from '../../../../state/practice-record';
import { Button } from '../../../kit/Button';
import { useHeadingFocus } from '../../../kit/focus';
import { useTitle } from '../../../kit/page-info';
import { PageLink } from '../../../panels/PageLink';
import { ExerciseView } from '../../../panels/exercise/ExerciseView';
import { Ticks } from './Ticks';
import { startTopic } from './Topics';
import { useTry } from './useTry';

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

  // Each of the two buttons stays the same element as its job changes, so that it keeps the focus.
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
        ? { text: next ? 'Go on' : 'Another', run: () => startTopic(next ?? recipe) }
        : { text: 'Check', run: check };

  return (
    <div className="mx-auto flex min-h-full max-w-[90rem] flex-col sm:px-3 sm:pb-3">
      <ExerciseView
        exercise={exercise}
        answer={answer}
        onChange={edit}
        feedback={feedback && onward ? { ...feedback, text: feedback.text + onward } : feedback}
        heading={<Heading recipe={recipe} standing={standing} />}
        footer={
          <>
            <Button icon={help.icon} aria-disabled={help.idle} onClick={help.run}>
              {help.text}
            </Button>
            <Button look="quiet" icon={Dices} label="Fresh numbers" onClick={() => startTopic(recipe)} />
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

const LINK = 'shrink-0 py-1 font-medium text-accent hover:underline';

function Heading({
  recipe,
  standing,
}: {
  readonly recipe: Recipe;
  readonly standing: Standing;
}): ReactElement {
  const { kind, level, setting, seed } = recipe;
  const heading = useHeadingFocus();
  useTitle(`${KIND_TEXTS[kind].title}, no. ${seed}`);
  return (
    <div>
      <nav aria-label="Exercises" className="flex items-center gap-1.5 text-xs text-muted">
        <PageLink page="practice" params={paramsOfList(setting)} className={LINK}>
          All exercises
        </PageLink>
        <span aria-hidden>/</span>
        <span className="grow truncate">{`${LEVEL_NAMES[level]}, ${setting}, no. ${seed}`}</span>
        <PageLink page="lessons" params={{ lesson: lessonBefore(recipe) }} className={LINK}>
          Lesson
        </PageLink>
      </nav>
      <div className="flex items-center justify-between gap-2">
        <h2
          ref={heading}
          tabIndex={-1}
          className="scroll-mt-12 text-lg leading-6 font-semibold tracking-tight outline-none @3xl:pt-1 @3xl:text-2xl"
        >
          {KIND_TEXTS[kind].title}
        </h2>
        <Ticks standing={standing} />
      </div>
    </div>
  );
}
