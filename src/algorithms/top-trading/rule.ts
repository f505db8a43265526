import { runLoop, type Choices } from '../common/envy-cycles';
import type { AlgorithmRule } from '../common/rule';

const CHOICES: Choices = {
  lines: { cycle: 2, choose: 4, take: 5 },
  cycle: ({ envy, pool }) =>
    pool.length > 0 && envy.unenvious().length === 0 ? envy.topTradingCycle() : null,
  agent: ({ envy }) => envy.unenvious()[0],
  good: ({ pool }) => pool[0],
  allowsCycle: ({ envy }, cycle) => envy.firstDeniedTopChoice(cycle) === undefined,
  allowsAgent: ({ envy }, agent) => envy.unenvious().includes(agent),
  allowsGood: () => true,
};

/** Top-trading envy-cycle elimination, of Bhaskar, Sricharan and Vaish. */
export const topTrading = {
  name: 'Top trading',
  appliesTo: ({ plain, inCosts }) => plain && inCosts,
  isDefault: () => true,
  guarantee: () => ({ meets: ['ef1'] }),
  swaps: true,
  choices: CHOICES,
  run: (valuations, { ties }) => runLoop(valuations, CHOICES, ties),
} satisfies AlgorithmRule;
