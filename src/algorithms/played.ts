import type { Run } from '../engine';
import type { Setting } from '../engine/model/setting';
import type { Valuations } from '../engine/model/valuations';
import type { Choice, Choices, TieRule } from './common/envy-cycles';
import { Recorder } from './common/recorder';
import { ALGORITHMS, defaultAlgorithm } from './list';

/** Whether the setting's default algorithm leaves anything open but ties. */
export function canPlay(setting: Setting): boolean {
  return !!ALGORITHMS[defaultAlgorithm(setting)].choices;
}

/** The setting's default algorithm, with the user making each choice. Where `canPlay` fails, nothing is ever due. */
export class PlayedRun {
  /** The choices that were legal: all those given, up to the first that was not. */
  readonly choices: Choice[] = [];
  private readonly recorder: Recorder;
  private readonly rules: Choices | undefined;

  constructor(valuations: Valuations, choices: readonly Choice[]) {
    this.recorder = new Recorder(valuations);
    this.rules = ALGORITHMS[defaultAlgorithm(valuations.setting)].choices;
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
    if (!this.rules) return null;
    if (this.picker !== null) return 'good';
    if (this.rules.cycle(this.recorder)) return 'cycle';
    return this.recorder.pool.length > 0 ? 'agent' : null;
  }

  allows(choice: Choice): boolean {
    const { recorder, rules } = this;
    if (!rules || choice.type !== this.due) return false;
    if (choice.type === 'agent') return rules.allowsAgent(recorder, choice.agent);
    if (choice.type === 'cycle')
      return recorder.envy.isCycle(choice.cycle) && rules.allowsCycle(recorder, choice.cycle);
    return recorder.pool.includes(choice.good) && rules.allowsGood(recorder, this.picker ?? 0, choice.good);
  }

  /** What the algorithm itself would choose now. */
  suggestion(ties: TieRule): Choice | null {
    const { recorder, rules, picker } = this;
    if (!rules) return null;
    if (picker !== null) return { type: 'good', good: rules.good(recorder, picker) };
    const cycle = rules.cycle(recorder);
    if (cycle) return { type: 'cycle', cycle };
    return recorder.pool.length > 0 ? { type: 'agent', agent: rules.agent(recorder, ties) } : null;
  }

  /** The choice must be allowed. */
  make(choice: Choice): void {
    if (!this.rules) return;
    const { lines } = this.rules;
    if (choice.type === 'agent') this.recorder.choose(choice.agent, lines.choose);
    else if (choice.type === 'good') this.recorder.take(this.picker ?? 0, choice.good, lines.take);
    else this.recorder.swap(choice.cycle, lines.cycle);
    this.choices.push(choice);
  }

  result(): Run {
    return this.recorder.result();
  }
}
