import {
  bundleValue,
  countOf,
  formatAmount,
  indices,
  poolOf,
  without,
  type Bundle,
  type Run,
  type TraceEvent,
} from '../../engine';
import { Narrator } from '../../explain/narrator';
import type { Pile, PilesPicture } from '../../explain/picture';
import { scaledFor } from '../../explain/piles';
import { actors, type Scene } from '../../explain/scene';
import { Viewpoint } from '../../explain/viewpoint';
import { listOf } from '../../explain/words';
import type { ExplainAlgorithm } from '../common/explain';
import { LINES } from './rule';

const MAX_NAMED = 4;

/** An agent's target is her value of these goods, divided into so many parts. */
interface Target {
  readonly pool: Bundle;
  readonly parts: bigint;
}

interface BagState {
  readonly bag: Bundle;
  /** The agents who have not left. */
  readonly waiting: readonly number[];
  /** By agent. Until it is fixed, it is what a single good must be worth. An agent who is left alone by then has none. */
  readonly targets: readonly (Target | null)[];
}

/** Where the run stands after so many steps. */
function bagAt({ events, allocation }: Run, step: number): BagState {
  let waiting = indices(allocation.length);
  let pool = indices(allocation.flat().length);
  let bag: number[] = [];
  const targets: (Target | null)[] = [];
  const setTargets = (): void => {
    for (const agent of waiting)
      targets[agent] = waiting.length > 1 ? { pool, parts: BigInt(2 * waiting.length) } : null;
  };
  setTargets();
  for (const event of events.slice(0, step)) {
    if (event.type === 'bag') bag.push(event.good);
    if (event.type !== 'take' && event.type !== 'receive') continue;
    waiting = without(waiting, event.agent);
    if (event.type === 'take') {
      pool = without(pool, event.good);
      setTargets();
    } else if (event.line === LINES.bag) bag = [];
  }
  return { bag, waiting, targets };
}

function narrate(event: TraceEvent, say: Narrator, run: Run): string | undefined {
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
      if (line === LINES.bag)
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

/** The bag stands first, under the viewer's target. Those who have left fade. */
function bagAsPiles(scene: Scene, viewer: number): PilesPicture {
  const { doc, run, allocation, owners, event, step } = scene;
  const view = new Viewpoint(doc.instance, allocation, viewer);
  const { bag, waiting, targets } = bagAt(run, step);
  const toneOf = (holder: number): Pile['tone'] =>
    actors(scene).includes(holder)
      ? 'lit'
      : waiting.includes(holder) || step === run.events.length
        ? undefined
        : 'faded';
  const piles = allocation.map((goods, holder) => view.bundle(holder, { goods, tone: toneOf(holder) }));
  const target = targets[viewer];
  const litGoods: Bundle = event && 'good' in event ? [event.good] : [];
  const picture = view.picture(
    [{ label: 'Bag', goods: bag, tone: event?.type === 'bag' ? 'lit' : undefined }, ...piles],
    {
      levels: target
        ? [
            {
              label: `${view.name}’s target`,
              kind: 'limit',
              units: view.worth(target.pool),
              divisor: target.parts,
            },
          ]
        : [],
      pool: poolOf(owners).filter((good) => !bag.includes(good)),
      litGoods,
    },
  );
  return scaledFor(picture, run.allocation);
}

export default (() => ({
  summary: 'Large goods go singly. The others fill a bag until it is enough for someone, who leaves with it.',
  guarantee: '1/2-MMS',
  pseudocode: [
    'while one of k > 1 agents has a good ≥ pool/2k:',
    '  she takes her best good, and leaves',
    'each fixes pool/2k as her target',
    'while two or more agents are left:',
    '  the next good goes into the bag',
    '  if it meets a target, that agent leaves with it',
    'the last agent takes the rest',
  ],
  narrate,
  picture: (scene, viewer) => bagAsPiles(scene, viewer ?? 0),
})) satisfies ExplainAlgorithm;
