import { useEffect, useMemo } from 'react';
import { useStore } from 'zustand';
import type { Screen, Script } from '../../../content/lessons/lesson';
import {
  paramsAfter,
  paramsBefore,
  paramsOfScreen,
  readLessonSettings,
  type Place,
} from '../../../formats/link/lesson';
import type { Route } from '../../../formats/link/link';
import { navigate } from '../../../state/app';
import {
  afterReveal,
  hasTick,
  saveAnswer,
  savePlace,
  saveTick,
  lessonProgress,
  NO_ANSWER,
  stageId,
  type Answer,
} from '../../../state/lesson-progress';

export interface LiveStage {
  readonly script: Script;
  readonly index: number;
  readonly screen: Screen;
  readonly answer: Answer;
  /** The key under which the task's answer is saved. */
  readonly id: string;
  /** Whether this is the stage that asks again on fresh numbers, where only a first try counts. */
  readonly final: boolean;
  /** Whether the reader has solved all of the stage's tasks herself. */
  readonly earned: boolean;
  readonly ticked: boolean;
  readonly setAnswer: (answer: Answer) => void;
  /** Shows the answer of an open task, and otherwise the next screen, so no text is skipped. */
  readonly forward: () => void;
  readonly back: () => void;
}

/** A stage's screens, and the reader's progress on their tasks. */
export function useStage(place: Place): LiveStage {
  const { key, lesson, stage, settings } = place;
  const { write, parameters = [] } = lesson.stages[stage];
  // The script is written again only when one of the stage's own parameters changes.
  const variant = JSON.stringify(Object.fromEntries(parameters.map((name) => [name, `${settings[name]}`])));
  const script = useMemo(
    () => write(readLessonSettings(JSON.parse(variant) as Route['params'])),
    [write, variant],
  );
  const { screens } = script;
  const index = Math.min(place.screen, screens.length - 1);
  const screen = screens[index];
  const idOf = (each: number): string =>
    [stageId(key, stage), each + 1, ...parameters.map((name) => settings[name])].join(' ');
  const answers = useStore(lessonProgress, (progress) => progress.answers);
  const answer = answers[idOf(index)] ?? NO_ANSWER;
  const final = stage === lesson.stages.length - 1;
  const earned = screens.every(({ task }, each) => {
    const { outcome, tried } = answers[idOf(each)] ?? NO_ANSWER;
    return !task || (outcome === 'solved' && !(final && tried.length > 0));
  });
  const ticked = useStore(lessonProgress, ({ ticks }) => hasTick(ticks, key, stage, lesson.stages.length));
  // After Show me and Try again, the stage is finished without going on to its last screen.
  const finished = earned && (index === screens.length - 1 || answer.revealed);
  const id = stageId(key, stage);
  const mark = screens.some((_, each) => answers[idOf(each)]?.revealed) ? afterReveal(id) : id;
  useEffect(() => {
    if (finished) saveTick(mark);
  }, [finished, mark]);
  useEffect(() => savePlace(new URLSearchParams(place.params).toString()), [place.params]);

  const setAnswer = (next: Answer): void => saveAnswer(idOf(index), next);
  const forward = (): void => {
    if (screen.task && answer.outcome === 'open') setAnswer({ ...answer, outcome: 'shown', arranged: null });
    else if (index + 1 < screens.length) navigate('lessons', paramsOfScreen(place, index + 1));
    else navigate('lessons', paramsAfter(place) ?? {});
  };
  const back = (): void =>
    navigate('lessons', index > 0 ? paramsOfScreen(place, index - 1) : paramsBefore(place));
  return { script, index, screen, answer, id: idOf(index), final, earned, ticked, setAnswer, forward, back };
}
