import type { Doc } from '../../document/document';
import { allocateByHand } from '../../document/edits';
import { OPEN_CHOICE, type ProofChoice, type ProofKey } from '../../document/view';
import { countOf, seededRandom, without, type Allocation } from '../../engine';
import { bestSplit } from '../../explain/best-split';
import type { GraphPicture, Level, PilesPicture } from '../../explain/picture';
import { extentOf, largest, splitBeside } from '../../explain/piles';
import { NOTIONS } from '../../notions';
import { Facts } from '../examples/facts';
import { prove } from '../proofs';
import type { Arrangement, Judgement, LessonPicture, Option, Question, Screen, TaskText } from './lesson';

export function emptied(doc: Doc): Doc {
  return allocateByHand(doc, []);
}

/** The shuffle of the options is seeded by the question's text, so it is the same for everyone. */
export function question(
  prompt: string,
  options: readonly Option[],
  explanation: string,
  reveal = options.find(({ right }) => right)?.picture,
): Question {
  const words = [prompt, explanation, ...options.map(({ label }) => label)].join();
  const random = seededRandom(
    Array.from(words).reduce((hash, letter) => (hash * 31 + letter.charCodeAt(0)) % 2 ** 31, 0),
  );
  const shuffled = options.map((each) => ({ each, key: random() })).sort((a, b) => a.key - b.key);
  return { kind: 'question', prompt, options: shuffled.map(({ each }) => each), explanation, reveal };
}

export function option(label: string, right: boolean, objection: string, picture?: LessonPicture): Option {
  return { label, right, objection, picture };
}

/** "Ada → Ben → Ada". */
export function cycleLabel(facts: Facts, cycle: readonly number[]): string {
  return [...cycle, cycle[0]].map((agent) => facts.agent(agent)).join(' → ');
}

/** Options for a numeric question: the right number, and wrong ones with their objections. */
export function numbers(
  truth: string | number,
  tempting: readonly (readonly [value: string | number, objection: string])[],
): Option[] {
  const objections = new Map(tempting.map(([value, objection]) => [`${value}`, objection])).set(
    `${truth}`,
    '',
  );
  return [...objections].map(([label, objection]) => option(label, label === `${truth}`, objection));
}

/** A group's bundles beside the agent's best split of them, and what its poorest pile is worth. */
export function pooled(
  facts: Facts,
  agent: number,
  group: readonly number[],
  title = `${facts.agent(agent)}’s best split`,
): { poorest: bigint; picture: PilesPicture } {
  const view = facts.seenBy(agent);
  const { poorest, partition } = facts.bestSplit(agent, group);
  return { poorest, picture: splitBeside(view, view.bundles(group), partition, title) };
}

/** The steps of a proof, each as a screen. */
export function proofScreens(
  key: ProofKey,
  facts: Facts,
  choice: Partial<ProofChoice> = {},
): readonly Screen[] {
  return prove(key, facts.docRun, { ...OPEN_CHOICE, ...choice }).steps;
}

type GoalNotion = 'ef' | 'ef1' | 'efx' | 'gmms';

function complaint(attempt: Facts, key: GoalNotion): string {
  if (!attempt.valuations.plainGoods) return attempt.evidence(key).text;
  if (key === 'gmms') {
    const { worstAgent: agent, shares } = attempt.verdict(key);
    return `${attempt.agent(agent)} holds ${attempt.own(agent)}, but could make sure of ${attempt.share(key, agent)} by pooling with ${attempt.agents(without(shares[agent].group, agent))}.`;
  }
  const { witness } = attempt.verdict(key);
  if (!witness) return '';
  const { agent, other, good, own, theirs } = witness;
  const envy = `${attempt.agent(agent)} envies ${attempt.agent(other)}`;
  const against = (units: bigint): string =>
    `${attempt.amount(agent, units)} against ${attempt.amount(agent, own)}`;
  if (good === null) return `${envy}: ${against(theirs)}.`;
  return `${envy} even without ${attempt.good(good)}: ${against(theirs - attempt.units(agent, [good]))}.`;
}

/** Any complete allocation that meets the notion will do. Where all agree on the values it is drawn as piles. */
export function reach(key: GoalNotion, start: Facts, solution: Facts, text: TaskText): Arrangement {
  const agreed = start.instance.values.every((row) => row.join() === start.instance.values[0].join());
  const draw = (arranged: Allocation): PilesPicture | GraphPicture => {
    const attempt = start.with(arranged);
    if (!agreed) return attempt.graph();
    const view = attempt.seenBy(0);
    return view.picture(view.bundles(), { levels: [], tallest: extentOf(start.bundles(0)).tallest });
  };
  const judge = (arranged: Allocation): Judgement => {
    const attempt = start.with(arranged);
    const left = attempt.goods.length - arranged.flat().length;
    if (left > 0) return { met: false, remark: `${countOf(left, start.words.item)} still in the pool.` };
    return attempt.holds(key)
      ? { met: true, remark: `This allocation is ${NOTIONS[key].name}.` }
      : { met: false, remark: `Not yet. ${complaint(attempt, key)}` };
  };
  return {
    kind: 'arrangement',
    ...text,
    goods: start.goods,
    places: start.seenBy(0).bundles(),
    start: start.allocation,
    solution: solution.allocation,
    draw,
    judge,
  };
}

/** The reader must reach the agent's share. She starts from the group's bundles, or else with all goods unsorted. */
export function split(
  facts: Facts,
  agent: number,
  group: readonly number[] | null,
  text: TaskText,
): Arrangement {
  const view = (group ? facts : facts.with([])).seenBy(agent);
  const goods = view.sorted(group ? view.goodsOf(group) : facts.goods);
  const start =
    group?.map((member) => view.sorted(facts.allocation[member])) ?? facts.allocation.map(() => []);
  const best = bestSplit(view, goods, start.length, Infinity);
  const level: Level = group
    ? view.ownLevel
    : { label: 'even piles', kind: 'average', units: view.worth(goods), divisor: BigInt(start.length) };
  const tallest = largest([...start, ...best.partition].map((pile) => (view.worth(pile) * 5n) / 4n));
  const draw = (piles: Allocation): PilesPicture =>
    view.picture(view.piles(piles), { levels: [level], tallest });
  const judge = (piles: Allocation): Judgement => {
    const left = goods.length - piles.flat().length;
    if (left > 0) return { met: false, remark: `${countOf(left, 'good')} still to place.` };
    const poorest = view.worth(view.poorestFirst(piles)[0]);
    const outcome = `${view.name} is left the poorest pile, worth ${view.amount(poorest)}.`;
    return poorest === best.poorest
      ? { met: true, remark: `${outcome} No split beats it.` }
      : { met: false, remark: `${outcome} A better split exists.` };
  };
  const places = view.piles(start);
  return { kind: 'arrangement', ...text, goods, places, start, solution: best.partition, draw, judge };
}
