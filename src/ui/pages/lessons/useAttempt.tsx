import { useState, type ReactElement } from 'react';
import type { Choice } from '../../../algorithms';
import { objectionTo } from '../../../algorithms/objections';
import type { Arrangement, LessonPicture, Option, Play } from '../../../content/lessons/lesson';
import { userRun, viewerOf, type DocScene } from '../../../document/scene';
import { START_VIEW } from '../../../document/view';
import { without, type Allocation } from '../../../engine';
import type { GraphPicture } from '../../../explain/picture';
import { sceneAt } from '../../../explain/scene';
import type { OpenMenu } from '../../kit/overlay';
import type { GraphActions } from '../../panels/graph/actions';
import { Goods } from '../../panels/piles/Goods';
import { askWhere } from '../../panels/piles/ask-where';
import { Options } from './Options';
import type { LiveStage } from './useStage';

/** A task as the reader is doing it. */
export interface Attempt {
  readonly picture?: LessonPicture;
  readonly actions?: GraphActions;
  /** The options to choose from, or the goods to move. */
  readonly controls?: ReactElement;
  readonly feedback?: { readonly text: string; readonly wrong: boolean };
}

interface Moves {
  readonly id: string;
  readonly choices: readonly Choice[];
  readonly objection: string | null;
}

/** What the screen's task puts on the screen. */
export function useAttempt(live: LiveStage): Attempt {
  const { screen, answer } = live;
  const { task } = screen;
  const [moves, setMoves] = useState<Moves | null>(null);
  const [pointed, setPointed] = useState<Option | null>(null);
  if (!task) return { picture: screen.picture };
  if (task.kind === 'arrangement') return arranging(task, live);
  if (task.kind === 'play') return playing(task, live, moves?.id === live.id ? moves : null, setMoves);
  if (answer.outcome !== 'open') return { picture: task.reveal ?? screen.picture };
  const wrong = task.options.find((each) => each === pointed && answer.tried.includes(each.label));
  const pick = (chosen: Option): void => {
    setPointed(chosen);
    live.setAnswer(
      chosen.right
        ? { ...answer, outcome: 'solved' }
        : { ...answer, tried: [...new Set([...answer.tried, chosen.label])] },
    );
  };
  return {
    picture: wrong?.picture ?? screen.picture,
    controls: <Options options={task.options} tried={answer.tried} onPick={pick} />,
    feedback: wrong && { text: wrong.objection, wrong: true },
  };
}

function arranging(task: Arrangement, { answer, setAnswer }: LiveStage): Attempt {
  const arranged =
    readArrangement(task, answer.arranged) ?? (answer.outcome === 'open' ? task.start : task.solution);
  const picture = task.draw(arranged);
  if (answer.outcome !== 'open') return { picture };
  const placeOf = (good: number): number => arranged.findIndex((goods) => goods.includes(good));
  const put = (good: number, place: number): void => {
    const next = arranged.map((goods, each) =>
      each === place ? [...without(goods, good), good] : without(goods, good),
    );
    setAnswer({ ...answer, arranged: next.join(';'), outcome: task.judge(next).met ? 'solved' : 'open' });
  };
  const { goods: names } = picture.kind === 'piles' ? picture.view.instance : picture.scene.doc.instance;
  // A good with no place needs the menu, and a press must do the same throughout a task.
  const alwaysAsk = task.start.flat().length < task.goods.length;
  const press = (good: number, anchor: OpenMenu['anchor']): void =>
    askWhere(
      {
        name: names[good],
        places: task.places,
        from: placeOf(good),
        alwaysAsk,
        put: (place) => put(good, place),
      },
      anchor,
    );
  return {
    picture,
    actions: { onGood: press, onDrop: put },
    controls:
      picture.kind === 'piles' ? (
        <Goods
          view={picture.view}
          goods={task.goods}
          whereIs={(good) => task.places[placeOf(good)]}
          onPress={press}
        />
      ) : undefined,
    feedback: { text: task.judge(arranged).remark, wrong: false },
  };
}

/** Null unless the stored text is an arrangement of this task's goods. */
function readArrangement({ goods, places }: Arrangement, text: string | null): Allocation | null {
  const arranged = text?.split(';').map((place) => place.split(',').filter(Boolean).map(Number));
  const placed = arranged?.flat() ?? [];
  const fits = new Set(placed).size === placed.length && placed.every((good) => goods.includes(good));
  return fits && arranged?.length === places.length ? arranged : null;
}

function playing(
  task: Play,
  { id, answer, setAnswer }: LiveStage,
  moves: Moves | null,
  setMoves: (moves: Moves | null) => void,
): Attempt {
  const sceneAfter = (choices: readonly Choice[]): DocScene => {
    const doc = { ...task.doc, choices };
    return sceneAt({ doc, run: userRun(doc) }, Infinity);
  };
  const made = moves?.choices ?? [];
  const over = moves !== null && task.judge(sceneAfter(made)).met;
  const open = answer.outcome === 'open';
  // Moves that ended an earlier try are no start for a new one.
  const choices = open ? (over ? [] : made) : over ? made : task.solution;
  const scene = sceneAfter(choices);
  const picture: GraphPicture = { kind: 'graph', scene, viewer: viewerOf(scene, START_VIEW) };
  if (!open) return { picture };
  const choose = (choice: Choice): void => {
    const objection = objectionTo(task.doc.instance, choices, choice);
    const next = objection ? choices : [...choices, choice];
    setMoves({ id, choices: next, objection });
    if (task.judge(sceneAfter(next)).met) setAnswer({ ...answer, outcome: 'solved' });
  };
  return {
    picture,
    actions: {
      agentVerb: 'Choose',
      onAgent: (agent) => choose({ type: 'agent', agent }),
      onGood: (good) => choose({ type: 'good', good }),
    },
    feedback: moves?.objection
      ? { text: moves.objection, wrong: true }
      : { text: task.judge(scene).remark, wrong: false },
  };
}
