import type { Doc } from '../../document/document';
import { allocateByHand } from '../../document/edits';
import { compare, countOf, indices, parseValue, type Allocation } from '../../engine';
import type { Facts } from '../examples/facts';
import { NOTIONS } from '../notions';
import type { Cut, Goal, Judgement, Option, Question, Setup } from './lesson';

export function emptied(doc: Doc): Doc {
  return allocateByHand(doc, []);
}

export function question(prompt: string, options: readonly Option[], reveal?: Setup): Question {
  return { kind: 'question', prompt, options, reveal };
}

export function option(label: string, right: boolean, objection: string): Option {
  return { label, right, objection };
}

/** The engine's number among some tempting ones, each with what is wrong with it, from the least up. */
export function numbers(
  truth: string | number,
  tempting: readonly (readonly [string | number, string])[],
): Option[] {
  const objections = new Map(tempting.map(([value, objection]) => [`${value}`, objection])).set(
    `${truth}`,
    '',
  );
  return [...objections]
    .sort(([a], [b]) => compare(parseValue(a), parseValue(b)))
    .map(([label, objection]) => option(label, label === `${truth}`, objection));
}

type GoalNotion = 'ef' | 'ef1' | 'efx' | 'gmms';

function complaint(attempt: Facts, key: GoalNotion): string {
  if (key === 'gmms') {
    const { worstAgent: agent, shares } = attempt.verdict(key);
    const others = shares[agent].group.filter((other) => other !== agent);
    return `${attempt.agent(agent)} holds ${attempt.own(agent)}, but could make sure of ${attempt.share(key, agent)} by pooling with ${attempt.agents(others)}.`;
  }
  const { witness } = attempt.verdict(key);
  if (!witness) return '';
  const { agent, other, good, theirs } = witness;
  const envy = attempt.envy(agent, other);
  if (good === null) return envy;
  return `${envy} Without ${attempt.good(good)} it is still worth ${attempt.amount(agent, theirs - attempt.units(agent, [good]))}.`;
}

/** Any complete allocation that meets the notion will do. */
export function reach(key: GoalNotion, prompt: string, solution: Facts): Goal {
  const judge = (attempt: Facts): Judgement => {
    const left = attempt.goods.length - attempt.allocation.flat().length;
    if (left > 0) return { met: false, remark: `${countOf(left, 'good')} still in the pool.` };
    return attempt.holds(key)
      ? { met: true, remark: `This allocation is ${NOTIONS[key].name}.` }
      : { met: false, remark: `Not yet. ${complaint(attempt, key)}` };
  };
  return { kind: 'goal', prompt, judge, solution: allocateByHand(solution.doc, solution.allocation) };
}

/** The reader must reach the agent's share. She starts from the group's bundles, or else with all goods unsorted. */
export function cut(facts: Facts, agent: number, prompt: string, group?: readonly number[]): Cut {
  const goods = group ? facts.goodsOf(group) : facts.goods;
  const start =
    group?.map((member) => facts.allocation[member]) ?? indices(facts.allocation.length).map(() => []);
  const best = facts.bestCut(agent, goods, start.length);
  const judge = (piles: Allocation): Judgement => {
    const left = goods.length - piles.flat().length;
    if (left > 0) return { met: false, remark: `${countOf(left, 'good')} still to place.` };
    const poorest = piles.map((pile) => facts.units(agent, pile)).reduce((a, b) => (a < b ? a : b));
    const outcome = `${facts.agent(agent)} is left the poorest pile, worth ${facts.amount(agent, poorest)}.`;
    return poorest === best.low
      ? { met: true, remark: `${outcome} No cut does better.` }
      : { met: false, remark: `${outcome} A better cut exists, with more even piles.` };
  };
  return { kind: 'cut', prompt, agent, goods, start, judge, solution: best.partition };
}
