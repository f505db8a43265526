import type { Setting } from '../model/setting';
import type { Valuations } from '../model/valuations';
import { defaultAlgorithm, type Run, type TieRule } from './algorithm';
import { EFL_LINES } from './efl';
import { Recorder } from './recorder';
import { TOP_TRADING_LINES } from './top-trading';

/** One of the three decisions that Algorithm 1 and top trading leave open. */
export type Choice =
  | { readonly type: 'agent'; readonly agent: number }
  | { readonly type: 'good'; readonly good: number }
  | { readonly type: 'cycle'; readonly cycle: readonly number[] };

/** What an algorithm allows, and what it would choose itself. */
interface Rules {
  readonly lines: Record<'choose' | 'take' | 'cycle', number>;
  /** Null unless a swap is due. */
  cycle(recorder: Recorder): number[] | null;
  agent(recorder: Recorder, ties: TieRule): number;
  good(recorder: Recorder, agent: number): number;
  allowsCycle(recorder: Recorder, cycle: readonly number[]): boolean;
  allowsAgent(recorder: Recorder, agent: number): boolean;
  allowsGood(recorder: Recorder, agent: number, good: number): boolean;
}

const EFL: Rules = {
  lines: EFL_LINES,
  cycle: ({ envy }) => envy.findCycle(),
  agent: (recorder, ties) => recorder.nextUnenvied(ties),
  good: (recorder, agent) => recorder.favourite(agent),
  allowsCycle: () => true,
  allowsAgent: ({ envy }, agent) => envy.unenvied().includes(agent),
  allowsGood: (recorder, agent, good) =>
    recorder.gain(agent, good) === recorder.gain(agent, recorder.favourite(agent)),
};

const TOP_TRADING: Rules = {
  lines: TOP_TRADING_LINES,
  cycle: ({ envy, pool }) =>
    pool.length > 0 && envy.unenvious().length === 0 ? envy.topTradingCycle() : null,
  agent: ({ envy }) => envy.unenvious()[0],
  good: ({ pool }) => pool[0],
  allowsCycle: ({ envy }, cycle) => envy.firstDeniedTopChoice(cycle) === undefined,
  allowsAgent: ({ envy }, agent) => envy.unenvious().includes(agent),
  allowsGood: () => true,
};

/** The other settings' default algorithms leave nothing open but ties. */
export function canPlay(setting: Setting): boolean {
  return defaultAlgorithm(setting) === 'efl' || defaultAlgorithm(setting) === 'top-trading';
}

/** Algorithm 1, or for chores top trading, with the user making each choice. Where `canPlay` fails, nothing is ever due. */
export class PlayedRun {
  /** The choices that were legal: all those given, up to the first that was not. */
  readonly choices: Choice[] = [];
  private readonly recorder: Recorder;
  private readonly rules: Rules;
  private readonly playable: boolean;

  constructor(valuations: Valuations, choices: readonly Choice[]) {
    this.recorder = new Recorder(valuations);
    this.rules = valuations.inCosts ? TOP_TRADING : EFL;
    this.playable = canPlay(valuations.setting);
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
    if (!this.playable) return null;
    if (this.picker !== null) return 'good';
    if (this.rules.cycle(this.recorder)) return 'cycle';
    return this.recorder.pool.length > 0 ? 'agent' : null;
  }

  allows(choice: Choice): boolean {
    if (choice.type !== this.due) return false;
    const { recorder, rules } = this;
    if (choice.type === 'agent') return rules.allowsAgent(recorder, choice.agent);
    if (choice.type === 'cycle')
      return recorder.envy.isCycle(choice.cycle) && rules.allowsCycle(recorder, choice.cycle);
    return recorder.pool.includes(choice.good) && rules.allowsGood(recorder, this.picker ?? 0, choice.good);
  }

  /** What the algorithm itself would choose now. */
  suggestion(ties: TieRule): Choice | null {
    const { recorder, rules, picker } = this;
    if (!this.playable) return null;
    if (picker !== null) return { type: 'good', good: rules.good(recorder, picker) };
    const cycle = rules.cycle(recorder);
    if (cycle) return { type: 'cycle', cycle };
    return recorder.pool.length > 0 ? { type: 'agent', agent: rules.agent(recorder, ties) } : null;
  }

  /** The choice must be allowed. */
  make(choice: Choice): void {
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
