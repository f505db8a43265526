import { bundleValue, indices, isOpen, poolOf, type Run, type TraceEvent } from '../../engine';
import { Narrator } from '../../explain/narrator';
import type { Level, PilesPicture } from '../../explain/picture';
import { scaledFor } from '../../explain/piles';
import { actors, type Scene } from '../../explain/scene';
import { Viewpoint } from '../../explain/viewpoint';
import type { ExplainAlgorithm } from '../common/explain';

const MAX_NAMED = 4;

function narrate(event: TraceEvent, say: Narrator, run: Run): string | undefined {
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

/** The two piles stand between the agents until they are taken. */
function cutAsPiles(scene: Scene, viewer: number): PilesPicture {
  const { doc, run, allocation, owners, step } = scene;
  const view = new Viewpoint(doc.instance, allocation, viewer);
  const [cut] = run.events;
  const partition = cut.type === 'cut' ? cut.piles : [];
  const free = poolOf(owners);
  const [cutter, chooser] = view.bundles(undefined, actors(scene));
  const piles = view.piles(partition.map((pile) => (step > 0 && free.includes(pile[0]) ? pile : [])));
  const level: Level =
    viewer === cutter.holder && step > 0 && !isOpen(run.search)
      ? { label: `${view.name}’s share`, units: view.worth(view.poorestFirst(partition)[0]) }
      : { label: 'half the total', kind: 'average', units: view.worth(indices(owners.length)), divisor: 2n };
  const picture = view.picture([cutter, ...piles, chooser], {
    levels: [level],
    pool: step > 0 ? undefined : free,
  });
  return scaledFor(picture, run.allocation);
}

export default (() => ({
  summary: 'The first agent cuts two piles, as evenly as she can, and the second chooses one.',
  guarantee: 'GMMS',
  pseudocode: [
    'the first agent cuts by her maximin split',
    'the second weighs the two piles',
    'she takes the one that she prefers',
    'the first takes the other',
  ],
  narrate,
  picture: (scene, viewer) => cutAsPiles(scene, viewer ?? 0),
})) satisfies ExplainAlgorithm;
