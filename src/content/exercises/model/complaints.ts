// Asks the engine whether a notion fails for one agent (she “complains”), and finds the evidence.

import {
  bundleValue,
  indices,
  smallShare,
  splitAbove,
  toValuations,
  without,
  type Allocation,
  type Valuations,
} from '../../../engine';
import type { Evidence } from '../../../explain/picture';
import { Viewpoint } from '../../../explain/viewpoint';
import { isOfKind, judgeAgent, judgePair, NOTIONS } from '../../../notions';
import { agentEvidence, pairEvidence, shareEvidence, tellingPair } from '../../../notions/evidence';
import type { Allocated, Explanation, Request } from './exercise';
import { ENVY_FREE, SHARES, type ExerciseNotion, type ExerciseShare } from './syllabus';
import { nameOf } from './wording';

/** Whether a complaint under the notion is about one other agent. */
export function isPairwise(notion: ExerciseNotion): boolean {
  return isOfKind(notion, 'share') ? NOTIONS[notion].scope === 2 : isOfKind(notion, 'envy');
}

/** All sets of agents, by the number of agents. The generator asks for them very often. */
const knownGroups: (readonly number[])[][] = [];

/** The groups of two or more that set her share, the smallest first. */
export function groupsOf(notion: ExerciseShare, agentCount: number, agent: number): (readonly number[])[] {
  knownGroups[agentCount] ??= indices(2 ** agentCount)
    .map((set) => indices(agentCount).filter((member) => set & (1 << member)))
    .sort((a, b) => a.length - b.length);
  const { scope } = NOTIONS[notion];
  const size = scope === 'everyone' ? agentCount : scope;
  return knownGroups[agentCount].filter(
    (group) => (size === 'any' ? group.length > 1 : group.length === size) && group.includes(agent),
  );
}

function pooledBy(allocation: Allocation, group: readonly number[]): number[] {
  const items: number[] = [];
  for (const member of group) items.push(...allocation[member]);
  return items;
}

export function gainsInGroup(
  valuations: Valuations,
  allocation: Allocation,
  agent: number,
  group: readonly number[],
): boolean {
  const own = bundleValue(valuations, agent, allocation[agent]);
  return splitAbove(valuations, agent, group, pooledBy(allocation, group), own) !== null;
}

/** Whether the notion fails for the agent; with `about`, whether a pairwise one fails towards that other. */
export function complains(
  notion: ExerciseNotion,
  valuations: Valuations,
  allocation: Allocation,
  agent: number,
  about?: number,
): boolean {
  if (isOfKind(notion, 'agent')) return !judgeAgent(notion, valuations, allocation, agent).holds;
  if (isOfKind(notion, 'envy'))
    return allocation.some(
      (_, other) =>
        other !== agent &&
        other === (about ?? other) &&
        !judgePair(notion, valuations, allocation, agent, other).holds,
    );
  return groupsOf(notion, allocation.length, agent).some(
    (group) => group.includes(about ?? agent) && gainsInGroup(valuations, allocation, agent, group),
  );
}

/** The first agent for whom the notion fails. */
export function complainer(
  notion: ExerciseNotion,
  valuations: Valuations,
  allocation: Allocation,
): number | undefined {
  return indices(allocation.length).find((agent) => complains(notion, valuations, allocation, agent));
}

export function meets({ holds, fails }: Request, valuations: Valuations, allocation: Allocation): boolean {
  const met = (notion: ExerciseNotion): boolean => complainer(notion, valuations, allocation) === undefined;
  return holds.every(met) && !fails.some(met);
}

/** Her complaint or, if she has none, the comparison that she passes most narrowly. */
export function evidenceFor(
  notion: ExerciseNotion,
  { instance, allocation }: Allocated,
  agent: number,
  about?: number,
): Evidence {
  const [view, valuations] = [new Viewpoint(instance, allocation, agent), toValuations(instance)];
  if (isOfKind(notion, 'agent')) return agentEvidence(view, notion);
  if (isOfKind(notion, 'envy')) {
    const others = about === undefined ? without(indices(allocation.length), agent) : [about];
    const pairs = others.map((other) => judgePair(notion, valuations, allocation, agent, other));
    return pairEvidence(view, notion, tellingPair(view, pairs));
  }
  const shares = groupsOf(notion, allocation.length, agent)
    .filter((group) => group.includes(about ?? agent))
    .map((group) => smallShare(valuations, agent, group, pooledBy(allocation, group)));
  return shareEvidence(
    view,
    notion,
    shares.reduce((best, next) => (next.low > best.low ? next : best)),
    about === undefined ? SHARES[notion].rivals : 'other split',
  );
}

/** The first who complains; if nobody does, the first who has any envy. */
export function keyAgent(notion: ExerciseNotion, { instance, allocation }: Allocated): number {
  const valuations = toValuations(instance);
  return complainer(notion, valuations, allocation) ?? complainer(ENVY_FREE, valuations, allocation) ?? 0;
}

export function evidenceOn(notion: ExerciseNotion, allocated: Allocated): Evidence {
  return evidenceFor(notion, allocated, keyAgent(notion, allocated));
}

export function holdsIn({ instance, allocation }: Allocated, notion: ExerciseNotion): boolean {
  return complainer(notion, toValuations(instance), allocation) === undefined;
}

/** Whether the notion holds, with the evidence. */
export function finding(allocated: Allocated, notion: ExerciseNotion): Explanation {
  const { text, picture } = evidenceOn(notion, allocated);
  const opening = holdsIn(allocated, notion)
    ? `It is ${nameOf(notion)}: nobody can complain. For instance:`
    : `It is not ${nameOf(notion)}.`;
  return { text: `${opening} ${text}`, picture };
}
