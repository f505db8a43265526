import { ArrowLeft, ArrowRight, Dices, Lightbulb } from 'lucide-react';
import { useMemo, useState, type ReactElement } from 'react';
import { useStore } from 'zustand';
import {
  generateExercise,
  hintOf,
  KIND_TEXTS,
  LEVEL_NAMES,
  mark,
  missingFrom,
  solutionOf,
  type Answer,
  type Recipe,
} from '../../../../content/exercises';
import { nextTopic, standingOn, type Standing } from '../../../../content/exercises/mastery';
import { lessonBefore } from '../../../../content/lessons/practice';
import { paramsOfList } from '../../../../formats/link/practice';
import { practiceRecord, readDraftAnswer, saveDraftAnswer, saveTry } from '../../../../state/practice-record';
import { Button } from '../../../kit/Button';
import { Heading } from '../../../kit/Heading';
import { useTitle } from '../../../kit/page-info';
import { PageLink } from '../../../panels/PageLink';
import { ExerciseView, type ExerciseFeedback } from '../../../panels/exercise/ExerciseView';
import { startTopic, Ticks } from './Topics';

/** One attempt at an exercise. It counts towards mastery only with no wrong answer, hint or solution. */
export function Try({ recipe }: { readonly recipe: Recipe }): ReactElement {
  const [exercise] = useState(() => generateExercise(recipe));
  const hint = useMemo(() => hintOf(exercise), [exercise]);
  const { steps } = useMemo(() => solutionOf(exercise), [exercise]);
  const [answer, setAnswer] = useState(() => readDraftAnswer(recipe, exercise));
  const [feedback, setFeedback] = useState<ExerciseFeedback>();
  const [hinted, setHinted] = useState(false);
  // The step of the solution that is showing.
  const [step, setStep] = useState<number | null>(null);

  const edit = (next: Answer): void => {
    setAnswer(next);
    saveDraftAnswer(recipe, next);
    // The hint's text stays, but the student's own picture replaces its picture.
    setFeedback(hinted ? { tone: 'hint', text: hint.text } : undefined);
  };
  const check = (): void => {
    const missing = missingFrom(exercise, answer);
    if (missing !== null) return setFeedback({ tone: 'unfinished', text: missing });
    const marked = mark(exercise, answer);
    if (marked.right) saveDraftAnswer(recipe, {});
    saveTry(recipe, marked.right ? 'solved' : 'helped');
    setFeedback({ ...marked, tone: marked.right ? 'right' : 'wrong' });
  };
  const showHint = (): void => {
    saveTry(recipe, 'helped');
    setHinted(true);
    setFeedback({ ...hint, tone: 'hint' });
  };
  const showStep = (next: number): void => {
    setStep(next);
    setFeedback({ table: steps[0].table, ...steps[next], tone: 'solution' });
  };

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
    step !== null && step + 1 < steps.length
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
        heading={<TryHeading recipe={recipe} standing={standing} />}
        footer={
          <>
            <Button icon={help.icon} aria-disabled={help.idle} onClick={help.run}>
              {help.text}
            </Button>
            <Button look="quiet" icon={Dices} label="Fresh numbers" onClick={() => startTopic(recipe)} />
            <p className="grow text-center text-xs text-muted tabular-nums">
              {step !== null && steps.length > 1 && `${step + 1} of ${steps.length}`}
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

function TryHeading({
  recipe,
  standing,
}: {
  readonly recipe: Recipe;
  readonly standing: Standing;
}): ReactElement {
  const { kind, level, setting, seed } = recipe;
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
        <Heading className="scroll-mt-12 text-lg leading-6 font-semibold tracking-tight @3xl:pt-1 @3xl:text-2xl">
          {KIND_TEXTS[kind].title}
        </Heading>
        <Ticks standing={standing} />
      </div>
    </div>
  );
}
