import {
  BAG_FILLING_LINES,
  bundleValue,
  countOf,
  formatAmount,
  isOpen,
  without,
  type Run,
  type TraceEvent,
} from '../../../engine';
import { bagAt } from '../../narration/bag';
import type { Narrator } from '../../narration/narrator';
import { rankedRun, sortedInstance } from '../../narration/ranks';
import { narrateStep } from '../../narration/steps';
import { listOf } from '../../words';
import { efl } from '../picking';

const MAX_NAMED = 4;
const MAX_VALUES = 9;

export function narrateCutAndChoose(event: TraceEvent, say: Narrator, run: Run): string | undefined {
  const [cut] = run.events;
  if (cut.type !== 'cut' || !('agent' in event)) return undefined;
  const { agent } = event;
  const name = say.agent(agent);
  const both = say.worthTo(agent, cut.piles.map((pile) => say.worth(agent, pile)).join(' and '));
  const [first, second] = cut.piles.map((pile) => bundleValue(say.valuations, agent, pile));
  const worse = say.worth(agent, cut.piles[first < second ? 0 : 1]);
  if (event.type === 'cut')
    return isOpen(run.search)
      ? `${name} cuts two piles, ${both}. This is the best cut found so far; a better one may exist.`
      : `${name} cuts two piles, ${both}. No cut makes the worse pile better, so ${worse} is ${name}’s maximin share.`;
  if (event.type !== 'receive')
    return `${name} sees two piles, ${both}. ${first === second ? 'Either will do' : `Pile ${first > second ? 1 : 2} is the better`}.`;
  const taken = `${say.goodList(event.goods, MAX_NAMED)}, ${say.worthTo(agent, say.worth(agent, event.goods))}`;
  if (agent !== cut.agent)
    return `${name} takes ${taken}. That is no worse than half of the whole, which no share can beat.`;
  return isOpen(run.search)
    ? `${name} is left ${taken}.`
    : `${name} is left ${taken}. Either pile would meet the share of ${worse}. With two agents there is no other group, so this is GMMS.`;
}

export function narrateBagFilling(event: TraceEvent, say: Narrator, run: Run): string | undefined {
  const { bag, waiting, targets } = bagAt(run, run.events.indexOf(event));
  const { pool = [], parts = 1n } = targets[waiting[0]] ?? {};
  const pooled = (agent: number): bigint => bundleValue(say.valuations, agent, pool);
  const target = (agent: number): string => formatAmount(say.instance, agent, pooled(agent), parts);
  switch (event.type) {
    case 'take': {
      const { agent, good } = event;
      const unserved =
        event === run.events.at(-1) ? ` Nothing is left for ${say.agents(without(waiting, agent))}.` : '';
      return `${say.good(good)} is worth ${say.worth(agent, [good])} to ${say.agent(agent)}, and the pool ${say.worth(agent, pool)}. With ${waiting.length} agents left, 1/${parts} of the pool is enough, which is ${target(agent)}. So ${say.agent(agent)} takes it and leaves.${unserved}`;
    }
    case 'target':
      return `No single good is enough for anyone. Each of the ${waiting.length} fixes 1/${parts} of the pool as a target: ${listOf(waiting.map((agent) => `${target(agent)} for ${say.agent(agent)}`))}.`;
    case 'bag': {
      const filled = [...bag, event.good];
      const met = waiting.filter(
        (agent) => parts * bundleValue(say.valuations, agent, filled) >= pooled(agent),
      );
      const levels = (met.length > 0 ? met : waiting).map(
        (agent) => `${say.worth(agent, filled)} against ${target(agent)} for ${say.agent(agent)}`,
      );
      return `${say.good(event.good)} goes into the bag, which ${met.length > 0 ? 'now meets a' : 'meets no'} target: ${listOf(levels, 'and', MAX_NAMED)}.`;
    }
    case 'receive': {
      const { agent, goods, line } = event;
      const [name, worth] = [say.agent(agent), say.worth(agent, goods)];
      if (line === BAG_FILLING_LINES.bag)
        return `${name} leaves with the bag, worth ${worth}. To those who stay it is worth under two targets: it was short of one until its last good, which is less than another.`;
      const reason = targets[agent]
        ? `, against a target of ${target(agent)}`
        : '. Each of the others left with one good, so no bag was needed';
      return `${name} is the last, and takes the rest: ${countOf(goods.length, 'good')} worth ${worth}${say.after.length > 1 ? reason : ''}.`;
    }
    default:
      return undefined;
  }
}

export function narrateOrdered(event: TraceEvent, say: Narrator, run: Run): string | undefined {
  const sorted = sortedInstance(say.instance);
  if (event.type === 'sort') {
    const row = `${say.agent(0)}’s becomes ${listOf(sorted.values[0], 'and', MAX_VALUES)}`;
    return `Each row is sorted, best first: ${row}. Rank 1 stands for each agent’s own best good, so now all want the same things.`;
  }
  if (event.type === 'ranked')
    return narrateStep(sorted, efl, rankedRun(run), run.events.indexOf(event), narrateRank);
  if (event.type !== 'take') return undefined;
  const { agent, good } = event;
  const [name, rank] = [say.agent(agent), say.before.flat().length];
  const gone =
    rank === 0 ? 'No good is gone yet' : `Only ${countOf(rank, 'good')} ${rank === 1 ? 'is' : 'are'} gone`;
  return `${name} trades rank ${rank + 1}, worth ${sorted.values[agent][rank]}, for ${say.good(good)}, worth ${say.worth(agent, [good])}. ${gone}, so ${rank === 0 ? `${name}’s best` : `one of ${name}’s best ${rank + 1}`} had to be free.`;
}

function narrateRank(event: TraceEvent, say: Narrator): string | undefined {
  if (event.type !== 'take') return undefined;
  const { agent, good } = event;
  return `${say.agent(agent)} takes rank ${good + 1}, the best that is left, ${say.worthTo(agent, say.worth(agent, [good]))}.${say.newEnvy(agent)}`;
}
