import type { Valuations } from '../model/valuations';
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

  constructor(valuations: Valuations, choices: readonly Choice[]) {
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
    const { recorder } = this;
    const { envy, pool } = recorder;
    if (choice.type === 'agent') return envy.unenvied().includes(choice.agent);
    if (choice.type === 'cycle') return envy.isCycle(choice.cycle);
    const agent = this.picker ?? 0;
    return (
      pool.includes(choice.good) &&
      recorder.gain(agent, choice.good) === recorder.gain(agent, recorder.favourite(agent))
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
