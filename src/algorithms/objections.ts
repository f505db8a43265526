import { EnvyGraph, toValuations, type Instance, type Setting } from '../engine';
import { Narrator } from '../explain/narrator';
import { namesOf } from '../notions/explanations';
import type { Choice } from './common/envy-cycles';
import type { Objections } from './common/explain';
import { ALGORITHMS, defaultAlgorithm } from './list';
import { PlayedRun } from './played';

const OBJECTIONS = import.meta.glob<Objections>('./*/objections.ts', { eager: true, import: 'default' });

const objectionsIn = (setting: Setting): Objections =>
  OBJECTIONS[`./${defaultAlgorithm(setting)}/objections.ts`];

/** Why the choice cannot come after these, with its numbers; null if it can. */
export function objectionTo(instance: Instance, choices: readonly Choice[], choice: Choice): string | null {
  const valuations = toValuations(instance);
  const played = new PlayedRun(valuations, choices);
  if (played.allows(choice)) return null;
  const { allocation } = played.result();
  const say = new Narrator(instance, allocation);
  const next = played.suggestion('first');
  if (!next) return 'The run is over: the pool is empty and no swap is due.';
  if (next.type === 'good') return objectionToTake(say, played.picker ?? 0, choice, next.good);
  return objectionsIn(valuations.setting).objection(say, new EnvyGraph(valuations, allocation), choice, next);
}

function objectionToTake(say: Narrator, picker: number, choice: Choice, favourite: number): string {
  const name = say.agent(picker);
  if (choice.type !== 'good') return `${name} has been chosen, and must take a ${say.words.item} first.`;
  const holder = say.after.findIndex((bundle) => bundle.includes(choice.good));
  if (holder >= 0) return `${say.good(choice.good)} is not in the pool: ${say.agent(holder)} holds it.`;
  return `${say.good(choice.good)} is worth ${say.shownValue(picker, choice.good)} to ${name}, but ${say.good(favourite)} is worth ${say.shownValue(picker, favourite)}. ${name} must take a favourite.`;
}

/** Asks for the kind of choice that is due. */
export function promptFor(say: Narrator, due: Choice['type'] | null, picker: number): string {
  const { setting } = say.valuations;
  if (due) return `Your move: choose ${objectionsIn(setting).prompts(say.agent(picker))[due]}.`;
  const { meets } = ALGORITHMS[defaultAlgorithm(setting)].guarantee(say.valuations);
  return `The run is over. However you chose, the result is ${namesOf(meets)}.`;
}
