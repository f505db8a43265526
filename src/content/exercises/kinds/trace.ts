import { PlayedRun } from '../../../algorithms';
import { algorithmText } from '../../../algorithms/explanations';
import { objectionTo } from '../../../algorithms/objections';
import { countOf, cycleArrows, EnvyGraph, indices, toValuations, type Instance } from '../../../engine';
import type { PilesPicture } from '../../../explain/picture';
import { Viewpoint } from '../../../explain/viewpoint';
import { listOf } from '../../../explain/words';
import type { ExerciseOf, Explanation, Move, Rules } from '../model/exercise';
import { afterMoves, choicesOf, favouriteIn, hasSwaps, movesAfter, poolAfter, turnsOf } from '../model/moves';
import { TRACED } from '../model/syllabus';
import { entitlementsText, marked, narratorOf, unfinished } from '../model/wording';

type Trace = ExerciseOf<'trace'>;

export function moveText(instance: Instance, move: Move): string {
  const say = narratorOf(instance);
  if (!('swap' in move)) return `${say.agent(move[0])} takes ${say.good(move[1])}`;
  if (move.swap.length === 2) return `${say.agents(move.swap)} swap bundles`;
  return listOf(
    cycleArrows(move.swap).map(([agent, next]) => `${say.agent(agent)} takes ${say.agent(next)}’s bundle`),
  );
}

/** The bundles and the pool after these moves, at one agent's values. */
function pictureAfter(
  { instance }: Trace,
  moves: readonly Move[],
  viewer: number,
  litAgents: readonly number[] = [],
  litGoods: readonly number[] = [],
): PilesPicture {
  const view = new Viewpoint(instance, afterMoves(instance.agents.length, moves), viewer);
  return view.picture(view.bundles(undefined, litAgents), {
    pool: poolAfter(view.say.valuations, moves),
    litGoods,
  });
}

function objectionToTurn(exercise: Trace, before: readonly Move[], move: Move): Explanation | null {
  const say = narratorOf(exercise.instance);
  const turns = turnsOf(exercise.algorithm, say.valuations);
  const due = turns[before.length];
  if ('swap' in move || move[0] !== due) {
    const order = turns
      .slice(0, before.length + 1)
      .map((agent) => say.agent(agent))
      .join(', ');
    return {
      text: `It is ${say.agent(due)}’s turn: the turns so far go ${order}.`,
      picture: pictureAfter(exercise, before, due, [due]),
    };
  }
  const [row, good] = [say.valuations.units[due], move[1]];
  const best = favouriteIn(say.valuations, due, poolAfter(say.valuations, before));
  if (row[good] === row[best]) return null;
  return {
    text: `${say.agent(due)} would rather take ${say.good(best)}, ${say.words.worth} ${say.worth(due, [best])}, than ${say.good(good)}, ${say.words.worth} ${say.worth(due, [good])}.`,
    picture: pictureAfter(exercise, before, due, [], [good, best]),
  };
}

function objectionToChoice(exercise: Trace, before: readonly Move[], move: Move): Explanation | null {
  const { instance } = exercise;
  const valuations = toValuations(instance);
  const played = new PlayedRun(valuations, before.flatMap(choicesOf));
  const envy = new EnvyGraph(valuations, played.result().allocation);
  const say = narratorOf(instance, played.result().allocation);
  const seen = (text: string, viewer: number, lit: number[], goods?: number[]): Explanation => ({
    text,
    picture: pictureAfter(exercise, before, viewer, lit, goods),
  });
  for (const choice of choicesOf(move)) {
    const text = objectionTo(instance, played.choices, choice);
    if (text === null) {
      played.make(choice);
      continue;
    }
    if (choice.type === 'cycle') {
      const content = cycleArrows(choice.cycle).find(([agent, other]) => !envy.envies(agent, other));
      if (content)
        return seen(
          `${say.agent(content[0])} does not envy ${say.agent(content[1])}, so that is no envy cycle.`,
          content[0],
          content,
        );
      const agent = envy.firstDeniedTopChoice(choice.cycle) ?? choice.cycle[0];
      if (played.due === 'cycle') return seen(text, agent, [agent, envy.topChoice(agent)]);
      const [free] = envy.unenvious();
      return seen(`${say.agent(free)} envies nobody, so no swap is due yet.`, free, [free]);
    }
    const due = played.suggestion('first');
    if (due?.type === 'cycle') return seen(text, due.cycle[0], due.cycle.slice(0, 2));
    if (choice.type === 'good')
      return seen(text, played.picker ?? 0, [], due?.type === 'good' ? [choice.good, due.good] : []);
    const { agent } = choice;
    if (valuations.inCosts) return seen(text, agent, [agent, envy.topChoice(agent)]);
    const envier = indices(valuations.agentCount).find((other) => envy.envies(other, agent)) ?? 0;
    return seen(text, envier, [envier, agent]);
  }
  return null;
}

/** Who envies whom, or whose turn it is: all that decides the next move. */
function positionAfter({ instance, algorithm }: Trace, moves: readonly Move[]): string {
  const say = narratorOf(instance, afterMoves(instance.agents.length, moves));
  if (!hasSwaps(algorithm))
    return `It is ${say.agent(turnsOf(algorithm, say.valuations)[moves.length])}’s turn.`;
  const arrows = new EnvyGraph(say.valuations, say.after).pairs();
  if (arrows.length === 0) return 'Nobody envies anybody.';
  return `${listOf(
    arrows.map(([agent, other]) => `${say.agent(agent)} envies ${say.agent(other)}`),
    'and',
    Infinity,
  )}.`;
}

function reasonFor({ instance, algorithm }: Trace, move: Move): string {
  const say = narratorOf(instance);
  const { inCosts } = say.valuations;
  const does = moveText(instance, move);
  if ('swap' in move)
    return `${inCosts ? 'Everyone envies someone, and each points at the least costly bundle' : 'That makes a cycle'}, so ${does}.`;
  const [agent, good] = move;
  const pick = `${does}, ${say.words.worth} ${say.worth(agent, [good])}: nothing in the pool is better.`;
  if (!hasSwaps(algorithm)) return pick;
  return inCosts
    ? `${say.agent(agent)} may take any chore, having no envy: ${does}.`
    : `There is no cycle, and nobody envies ${say.agent(agent)}. ${pick}`;
}

const moverOf = (move: Move): number => ('swap' in move ? move.swap[0] : move[0]);

export const trace: Rules<'trace'> = {
  statement(exercise) {
    const { instance, algorithm, setting, made, count } = exercise;
    const { words, valuations } = narratorOf(instance);
    const { item } = words;
    const start =
      made.length === 0
        ? `Every ${item} is still in the pool.`
        : `After ${countOf(made.length, 'move')}, the boxes show who holds what. The other ${item}s are in the pool.`;
    return {
      text: `The algorithm is ${algorithmText(algorithm, setting).name}.${entitlementsText(instance)} ${start}`,
      notes: [
        `${TRACED[algorithm].rule(words, valuations.inCosts)} Where that leaves a choice, any is right.`,
      ],
      question: count === 1 ? 'Make the next move.' : `Make the next ${count} moves.`,
      table: { instance, allocation: afterMoves(instance.agents.length, made) },
    };
  },

  mark(exercise, { moves = [] }) {
    const { instance, algorithm, made, count } = exercise;
    if (moves.length < count)
      return unfinished(`Make ${countOf(count - moves.length, moves.length > 0 ? 'more move' : 'move')}.`);
    const objection = hasSwaps(algorithm) ? objectionToChoice : objectionToTurn;
    for (const [index, move] of moves.entries()) {
      const fault = objection(exercise, [...made, ...moves.slice(0, index)], move);
      if (fault)
        return marked(false, fault, `Move ${index + 1}, “${moveText(instance, move)}”, is not allowed.`);
    }
    return marked(true, {
      text: 'The algorithm allows each of your moves.',
      picture: pictureAfter(exercise, [...made, ...moves], moverOf(moves[count - 1])),
    });
  },

  hint(exercise) {
    const { instance, algorithm, made, count } = exercise;
    const say = narratorOf(instance);
    const [next] = movesAfter(algorithm, say.valuations, made);
    const turns = turnsOf(algorithm, say.valuations).slice(made.length, made.length + count);
    const text = hasSwaps(algorithm)
      ? `Before each move, let each agent add up every bundle along her own row. At the start: ${positionAfter(exercise, made)}`
      : `The next turns go ${turns.map((agent) => say.agent(agent)).join(', ')}. Each looks only at her own row, and at what is still in the pool.`;
    return { text, picture: pictureAfter(exercise, made, moverOf(next)) };
  },

  solution(exercise) {
    const { instance, algorithm, made, count } = exercise;
    const moves = movesAfter(algorithm, toValuations(instance), made).slice(0, count);
    const steps = moves.map((move, index) => {
      const before = [...made, ...moves.slice(0, index)];
      return {
        text: `Move ${index + 1}. ${positionAfter(exercise, before)} ${reasonFor(exercise, move)}`,
        picture:
          'swap' in move
            ? pictureAfter(exercise, [...before, move], moverOf(move), move.swap)
            : pictureAfter(exercise, [...before, move], move[0], [move[0]], [move[1]]),
      };
    });
    return { answer: { moves }, steps };
  },
};
