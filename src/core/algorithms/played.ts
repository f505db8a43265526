import { indices } from '../allocation';
import { EnvyGraph } from '../envy';
import type { Instance } from '../instance';
import { Narrator } from '../narration';
import { toValuations, type Valuations } from '../valuations';
import type { Run, TieRule } from './algorithm';
import { EFL_LINES } from './efl';
import { Recorder } from './recorder';

/** One of the three decisions that Algorithm 1 leaves open. */
export type Choice =
  | { readonly type: 'agent'; readonly agent: number }
  | { readonly type: 'good'; readonly good: number }
  | { readonly type: 'cycle'; readonly cycle: readonly number[] };

/** Algorithm 1, with the user making each choice. */
export class PlayedRun {
  /** The choices that were legal: all those given, up to the first that was not. */
  readonly choices: Choice[] = [];
  private readonly recorder: Recorder;
  private readonly valuations: Valuations;

  constructor(valuations: Valuations, choices: readonly Choice[]) {
    this.valuations = valuations;
    this.recorder = new Recorder(valuations);
    for (const choice of choices) {
      if (!this.allows(choice)) break;
      this.make(choice);
    }
  }

  /** The agent who has been chosen and has yet to take her good. */
  get picker(): number | null {
    const last = this.choices.at(-1);
    return last?.type === 'agent' ? last.agent : null;
  }

  /** The kind of choice that is due; null once the run is over. */
  get due(): Choice['type'] | null {
    if (this.picker !== null) return 'good';
    if (this.recorder.envy.findCycle()) return 'cycle';
    return this.recorder.pool.length > 0 ? 'agent' : null;
  }

  allows(choice: Choice): boolean {
    if (choice.type !== this.due) return false;
    const { envy, pool } = this.recorder;
    const { units } = this.valuations;
    if (choice.type === 'agent') return envy.unenvied().includes(choice.agent);
    if (choice.type === 'cycle') return envy.isCycle(choice.cycle);
    const agent = this.picker ?? 0;
    return (
      pool.includes(choice.good) && units[agent][choice.good] === units[agent][this.recorder.favourite(agent)]
    );
  }

  /** What Algorithm 1 itself would choose now. */
  suggestion(ties: TieRule): Choice | null {
    if (this.picker !== null) return { type: 'good', good: this.recorder.favourite(this.picker) };
    const cycle = this.recorder.envy.findCycle();
    if (cycle) return { type: 'cycle', cycle };
    return this.recorder.pool.length > 0 ? { type: 'agent', agent: this.recorder.nextUnenvied(ties) } : null;
  }

  /** The choice must be allowed. */
  make(choice: Choice): void {
    if (choice.type === 'agent') this.recorder.choose(choice.agent, EFL_LINES.choose);
    else if (choice.type === 'good') this.recorder.take(this.picker ?? 0, choice.good, EFL_LINES.take);
    else this.recorder.swap(choice.cycle, EFL_LINES.cycle);
    this.choices.push(choice);
  }

  result(): Run {
    return this.recorder.result();
  }
}

/** Why the choice cannot come after these, with its numbers; null if it can. */
export function objectionTo(instance: Instance, choices: readonly Choice[], choice: Choice): string | null {
  const valuations = toValuations(instance.values);
  const played = new PlayedRun(valuations, choices);
  if (played.allows(choice)) return null;
  const { allocation } = played.result();
  const say = new Narrator(instance, allocation, allocation);
  const next = played.suggestion('first');
  if (!next) return 'The run is over: the pool is empty and no cycle is left.';
  if (next.type === 'cycle') {
    if (choice.type === 'cycle')
      return `${say.agents(choice.cycle)} do not envy each other in a cycle, but ${say.agents(next.cycle)} do.`;
    return `${say.agents(next.cycle)} envy each other in a cycle, and a cycle must swap before anything else.`;
  }
  if (next.type === 'good') {
    const picker = played.picker ?? 0;
    const name = say.agent(picker);
    if (choice.type !== 'good') return `${name} has been chosen, and must take a good first.`;
    const holder = allocation.findIndex((bundle) => bundle.includes(choice.good));
    if (holder >= 0) return `${say.good(choice.good)} is not in the pool: ${say.agent(holder)} holds it.`;
    return `${say.good(choice.good)} is worth ${say.worth(picker, [choice.good])} to ${name}, but ${say.good(next.good)} is worth ${say.worth(picker, [next.good])}. ${name} must take a favourite.`;
  }
  if (choice.type !== 'agent') return 'First choose an agent whom nobody envies.';
  const envy = new EnvyGraph(valuations, allocation);
  const envier = indices(valuations.agentCount).find((other) => envy.envies(other, choice.agent)) ?? 0;
  return `${say.agent(choice.agent)} cannot pick: ${say.envy(envier, choice.agent)}`;
}
