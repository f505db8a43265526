// What is said about the algorithms in which the goods are picked or handed out one at a time.

import {
  bundleValue,
  countOf,
  DRAFT_LINES,
  EnvyGraph,
  indices,
  settingName,
  type TraceEvent,
} from '../../engine';
import type { Narrator } from '../narration/narrator';
import type { AlgorithmText } from '../narration/steps';

export const efl: AlgorithmText = {
  name: 'EFL (Algorithm 1)',
  summary: 'Someone whom nobody envies takes a favourite good; people who envy each other swap bundles.',
  guarantee: 'EFL, and at least 1/2-GMMS',
  proof: 'efl',
  usesTies: true,
  pseudocode: [
    'while the pool has goods:',
    '  choose an agent whom nobody envies',
    '  she takes her favourite good in the pool',
    '  while the envy graph has a cycle:',
    '    each on it takes the bundle she envies',
  ],
  elsewhere: () => ({
    summary:
      'Someone whom nobody envies takes the good that adds most; people who envy each other swap bundles.',
    guarantee: 'with combinations, only EF1',
    pseudocode: efl.pseudocode.with(2, '  she takes the good that adds most to her bundle'),
  }),
};

export const roundRobin: AlgorithmText = {
  name: 'Round robin',
  summary: 'The agents take turns in a fixed order, and each takes her favourite good in the pool.',
  guarantee: 'EF1, but only 1/n-GMMS',
  proof: 'turns',
  usesTies: false,
  pseudocode: [
    'while the pool has goods:',
    '  the turn passes to the next agent in line',
    '  she takes her favourite good in the pool',
  ],
  elsewhere: (setting, { item, favourite }) => ({
    summary: `The agents take turns in a fixed order, and each takes her ${favourite} ${item} in the pool.`,
    guarantee: setting === 'chores' ? 'EF1' : `none for ${settingName(setting)}, not even EF1`,
    pseudocode: [
      `while the pool has ${item}s:`,
      roundRobin.pseudocode[1],
      `  she takes her ${favourite} ${item} in the pool`,
    ],
  }),
  narrate(event, say) {
    if (event.type !== 'choose') return undefined;
    const { agent } = event;
    const round = say.after[agent].length + 1;
    return agent === 0
      ? `Round ${round} begins. ${say.agent(agent)} is first in line, as in every round.`
      : `${say.agent(agent)} follows ${say.agent(agent - 1)} in round ${round}. The order is fixed, whoever envies whom.`;
  },
};

/** Nobody picks here, so the general sentences about picking would be untrue. */
function narrateHandOut(event: TraceEvent, say: Narrator): string | undefined {
  if (event.type !== 'choose' && event.type !== 'take') return undefined;
  const { agent } = event;
  const name = say.agent(agent);
  if (event.type === 'take') {
    return `${name} gets ${say.good(event.good)}, ${say.worthTo(agent, say.worth(agent, [event.good]))}, only because it is next in the pool.${say.newEnvy(agent)}`;
  }
  const others = new EnvyGraph(say.valuations, say.after).unenvied().length - 1;
  return others === 0
    ? `${name} is the only agent whom nobody envies, so the next good goes to ${name}.`
    : `Nobody envies ${name}, so one more good there can cause envy of at most that good. ${countOf(others, 'other agent')} would do as well.`;
}

export const lipton: AlgorithmText = {
  name: 'Envy cycles (Lipton et al.)',
  summary:
    'An agent whom nobody envies gets the next good, like it or not; agents who envy each other in a cycle swap.',
  guarantee: 'EF1, but only 1/n-GMMS',
  proof: 'ef1',
  usesTies: true,
  pseudocode: [
    'while the pool has goods:',
    '  choose an agent whom nobody envies',
    '  she gets the next good in the pool',
    '  while the envy graph has a cycle:',
    '    each on it takes the bundle she envies',
  ],
  elsewhere: () => ({ guarantee: 'EF1' }),
  narrate: narrateHandOut,
};

/** The good that the agent values most among these, which are not empty. */
function bestOf(say: Narrator, agent: number, goods: readonly number[]): number {
  const worth = (good: number): bigint => bundleValue(say.valuations, agent, [good]);
  return goods.reduce((best, good) => (worth(good) > worth(best) ? good : best));
}

function narrateDraft(event: TraceEvent, say: Narrator): string | undefined {
  if (event.type !== 'take' || event.line === DRAFT_LINES.take) return narrateHandOut(event, say);
  const { agent, good, from, line } = event;
  const name = say.agent(agent);
  const pick = `${say.good(good)}, worth ${say.worth(agent, [good])}`;
  if (from !== undefined) {
    const held = new Set(say.after.flat());
    const pool = indices(say.valuations.goodCount).filter((other) => !held.has(other));
    const free = say.worth(agent, [bestOf(say, agent, pool)]);
    return `${name} seizes ${pick} to ${name}: over 3/2 times the ${free} that the pool offers at best. ${say.agent(from)} loses it, leaves the queue and will pick again.`;
  }
  if (line === DRAFT_LINES.few)
    return `With no more goods than agents, each picks once. ${name} takes a favourite: ${pick}.`;
  return line === DRAFT_LINES.join
    ? `${name} takes a favourite from the pool: ${pick}. Nobody in the queue holds a good worth over 3/2 times that to ${name}, who joins the queue.`
    : `The queue picks again, last first, to make up for the first round. ${name} takes a favourite from the pool: ${pick}.`;
}

export const draft: AlgorithmText = {
  name: 'Draft-and-Eliminate',
  summary:
    'Each agent picks a good, or seizes a far better one; those who picked go again in reverse; unenvied agents get the rest.',
  guarantee: 'EF1, 3/5-EFX, 2/3-PMMS and 4/7-GMMS',
  usesTies: false,
  pseudocode: [
    'if goods ≤ agents: each picks one in turn; stop',
    'while some agent has no good:',
    '  if a good in the queue is > 3/2 × her best free:',
    '    she seizes it; its holder leaves the queue',
    '  else she picks her best free and joins the queue',
    'the queue picks once more, in reverse order',
    'an unenvied agent gets each good that is left;',
    '  meanwhile, whenever envy forms a cycle:',
    '    each on it takes the bundle she envies',
  ],
  narrate: narrateDraft,
};
