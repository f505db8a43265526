import { NOBODY, type Allocation, type Instance, type Owners } from '../../../engine';
import { Narrator } from '../../../explain/narrator';
import { listOf } from '../../../explain/words';
import { NOTIONS } from '../../../notions';
import { notionText } from '../../../notions/explanations';
import type { Allocated, ExerciseSetting, Explanation, Mark } from './exercise';
import type { ExerciseNotion } from './syllabus';

export const nameOf = (notion: ExerciseNotion): string => NOTIONS[notion].name;

export function definitionsOf(notions: readonly ExerciseNotion[], setting: ExerciseSetting): string[] {
  return notions.map((notion) => `${nameOf(notion)}: ${notionText(notion, setting).definition}`);
}

export const nothingHeld = ({ agents }: Instance): Allocation => agents.map(() => []);

export const narratorOf = (instance: Instance, allocation = nothingHeld(instance)): Narrator =>
  new Narrator(instance, allocation, allocation);

/** " The entitlements are 2 for Ada and 1 for Ben."; nothing if they are equal. */
export function entitlementsText(instance: Instance): string {
  const say = narratorOf(instance);
  if (!instance.weights || !say.valuations.weighted) return '';
  return ` The entitlements are ${listOf(instance.weights.map((weight, agent) => `${weight} for ${say.agent(agent)}`))}.`;
}

/** "Ada gets Bike and Rug; Ben gets Desk." */
export function allocationText({ instance, allocation }: Allocated): string {
  const say = narratorOf(instance);
  return `${allocation.map((bundle, agent) => `${say.agent(agent)} gets ${say.goodList(bundle, Infinity)}`).join('; ')}.`;
}

export const unfinished = (text: string): Mark => ({ right: false, complete: false, text });

export function marked(right: boolean, explanation: Explanation, opening = ''): Mark {
  return { ...explanation, right, complete: true, text: `${opening} ${explanation.text}`.trim() };
}

/** Names those of the items that have no place yet; null if all have. */
export function unplaced(instance: Instance, items: readonly number[], owners: Owners = []): Mark | null {
  const left = items.filter((item) => (owners[item] ?? NOBODY) === NOBODY);
  return left.length === 0
    ? null
    : unfinished(
        `${narratorOf(instance).goodList(left, Infinity)} still ${left.length === 1 ? 'needs' : 'need'} a place.`,
      );
}
