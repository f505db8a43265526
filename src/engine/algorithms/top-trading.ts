import type { Valuations } from '../model/valuations';
import type { Run } from './algorithm';
import { Recorder } from './recorder';

export const TOP_TRADING_LINES = { cycle: 2, choose: 4, take: 5 } as const;

/** Hands out the next chore. */
export function tradeOnce(recorder: Recorder): void {
  const { envy } = recorder;
  while (envy.unenvious().length === 0) recorder.swap(envy.topTradingCycle(), TOP_TRADING_LINES.cycle);
  const [agent] = envy.unenvious();
  recorder.choose(agent, TOP_TRADING_LINES.choose);
  recorder.take(agent, recorder.pool[0], TOP_TRADING_LINES.take);
}

/** Top-trading envy-cycle elimination, of Bhaskar, Sricharan and Vaish. */
export function runTopTrading(valuations: Valuations): Run {
  const recorder = new Recorder(valuations);
  while (recorder.pool.length > 0) tradeOnce(recorder);
  return recorder.result();
}
