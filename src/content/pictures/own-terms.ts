// The pictures of the algorithms that the envy graph does not explain.

import { actors, hasOwnPicture, viewerOf, type Scene } from '../../document/scene';
import { indices, isOpen, poolOf, type Bundle } from '../../engine';
import { bagAt } from '../narration/bag';
import { orderedAsPiles } from './ordered';
import type { Level, Pile, PilesPicture } from './picture';
import { runAsPiles, scaledFor, whoseValues } from './piles';
import { Viewpoint } from './viewpoint';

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

/** A step of any run as piles, in the algorithm's own terms. `viewer` is as `viewerOf` gives it. */
export function stepAsPiles(scene: Scene, viewer: number | null): PilesPicture {
  const { doc } = scene;
  if (!hasOwnPicture(doc)) return runAsPiles(scene, viewer ?? 0);
  if (doc.algorithm === 'ordered') return orderedAsPiles(scene, viewer);
  return (doc.algorithm === 'bag-filling' ? bagAsPiles : cutAsPiles)(scene, viewer ?? 0);
}

/** The same for a file or for paper: it says whose values it shows, and leaves out an empty pool. */
export function stillAsPiles(scene: Scene): PilesPicture {
  const picture = stepAsPiles(scene, viewerOf(scene, { picture: 'piles', viewer: null }));
  return {
    ...picture,
    groups: picture.groups.map((group) => ({ ...group, title: whoseValues(picture) })),
    pool: picture.pool?.length ? picture.pool : undefined,
  };
}
