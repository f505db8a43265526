import { useState } from 'react';
import type { Choice } from '../../../algorithms';
import { objectionTo } from '../../../algorithms/objections';
import type { Arrangement, LessonPicture, Option, Play } from '../../../content/lessons/lesson';
import { userRun, viewerOf, type DocScene } from '../../../document/scene';
import { START_VIEW } from '../../../document/view';
import type { Allocation } from '../../../engine';
import type { GraphPicture } from '../../../explain/picture';
import { sceneAt } from '../../../explain/scene';
import { Options } from '../../panels/widgets/Choices';
import type { Feedback, Widget } from '../../panels/widgets/Widget';
import {
  arrangeByButtons,
  arrangeInPicture,
  arrangeInTable,
  type Arranging,
} from '../../panels/widgets/arrange';
import type { LiveStage } from './useStage';

/** A task's widget, with the feedback on the answer so far. */
export interface Attempt extends Widget<LessonPicture> {
  readonly feedback?: Feedback;
}

interface Moves {
  readonly id: string;
  readonly choices: readonly Choice[];
  readonly objection: string | null;
}

export function useAttempt(live: LiveStage): Attempt {
  const { screen, answer } = live;
  const { task } = screen;
  const [moves, setMoves] = useState<Moves | null>(null);
  const [picked, setPicked] = useState<Option | null>(null);
  if (!task) return { picture: screen.picture };
  if (task.kind === 'arrangement') return arrange(task, live);
  if (task.kind === 'play') return play(task, live, moves?.id === live.id ? moves : null, setMoves);
  if (answer.outcome !== 'open') return { picture: task.reveal ?? screen.picture };
  const wrong = task.options.find((each) => each === picked && answer.tried.includes(each.label));
  const pick = (index: number): void => {
    const chosen = task.options[index];
    setPicked(chosen);
    live.setAnswer(
      chosen.right
        ? { ...answer, outcome: 'solved' }
        : { ...answer, tried: [...new Set([...answer.tried, chosen.label])] },
    );
  };
  return {
    picture: wrong?.picture ?? screen.picture,
    controls: <Options labels={task.options.map(({ label }) => label)} wrong={answer.tried} onPress={pick} />,
    feedback: wrong && { text: wrong.objection, tone: 'wrong' },
  };
}

function arrange(task: Arrangement, { screen, answer, setAnswer }: LiveStage): Attempt {
  const open = answer.outcome === 'open';
  const piles = readArrangement(task, answer.arranged) ?? (open ? task.start : task.solution);
  const picture = task.draw(piles);
  const { instance } = picture.kind === 'piles' ? picture.view : picture.scene.doc;
  if (!open) return { picture, table: screen.table && { instance, allocation: piles } };
  const arranging: Arranging = {
    instance,
    places: task.places,
    piles,
    onChange: (next) =>
      setAnswer({ ...answer, arranged: next.join(';'), outcome: task.judge(next).met ? 'solved' : 'open' }),
  };
  return {
    picture,
    actions: arrangeInPicture(arranging),
    // In a graph, the goods are buttons already.
    controls: picture.kind === 'piles' && arrangeByButtons(arranging, picture.view, task.goods),
    table: screen.table && arrangeInTable(arranging),
    feedback: { text: task.judge(piles).remark },
  };
}

/** Null unless the stored text is an arrangement of this task's goods. */
function readArrangement({ goods, places }: Arrangement, text: string | null): Allocation | null {
  const arranged = text?.split(';').map((place) => place.split(',').filter(Boolean).map(Number));
  const placed = arranged?.flat() ?? [];
  const fits = new Set(placed).size === placed.length && placed.every((good) => goods.includes(good));
  return fits && arranged?.length === places.length ? arranged : null;
}

function play(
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
  // After Reset, the moves that solved the task are dropped.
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
      ? { text: moves.objection, tone: 'wrong' }
      : { text: task.judge(scene).remark },
  };
}
