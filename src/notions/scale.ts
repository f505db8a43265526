// The scale of fairness: which notions it shows, and the arrows between them.

import { modelOf, type Model, type Setting } from '../engine';
import { NOTION_KEYS, notionApplies, NOTIONS, notionsOf, type NotionChoice, type NotionKey } from './list';

/** It holds for complete allocations. */
export type Implication = readonly [stronger: NotionKey, weaker: NotionKey];

type Places = Partial<Record<NotionKey, { readonly column: number; readonly row: number }>>;

/** The default scale for plain goods, in reading order. It leaves out PROP1, which is reached from PROP's evidence. */
const GOODS_PLACES: Places = {
  ef: { column: 1, row: 0 },
  gmms: { column: 1, row: 1 },
  prop: { column: 2, row: 1 },
  efx0: { column: 0, row: 2 },
  pmms: { column: 1, row: 2 },
  mms: { column: 2, row: 2 },
  efx: { column: 1, row: 3 },
  efl: { column: 1, row: 4 },
  ef1: { column: 1, row: 5 },
  po: { column: 2, row: 5 },
};

/** The other settings show PROP1, and so need a free lane down each side. */
const OTHER_PLACES: Places = {
  ef: { column: 1, row: 0 },
  efx0: { column: 0, row: 1 },
  gmms: { column: 1, row: 1 },
  prop: { column: 2, row: 1 },
  pmms: { column: 0.48, row: 2 },
  mms: { column: 1.52, row: 2 },
  efx: { column: 0.48, row: 3 },
  ef1: { column: 0.48, row: 4 },
  prop1: { column: 1.52, row: 5 },
  po: { column: 0, row: 5 },
};

/** Where the default notions stand, from column 0 to 2. Any other choice is laid out by its arrows. */
export function placesOf(setting: Setting): Places {
  return modelOf(setting).plainGoods ? GOODS_PLACES : OTHER_PLACES;
}

/** The notions that a view lists, in the order of the list. */
export function notionsShown(setting: Setting, choice: NotionChoice = null): NotionKey[] {
  return notionsOf(setting, choice).filter((key) => choice || key !== 'prop1' || key in placesOf(setting));
}

/** The same notions, the stronger first. */
export function scaleOrder(setting: Setting, choice: NotionChoice = null): NotionKey[] {
  const shown = notionsShown(setting, choice);
  const placed = (Object.keys(placesOf(setting)) as NotionKey[]).filter((key) => shown.includes(key));
  return shown.reduce((order, key) => {
    if (order.includes(key)) return order;
    const weaker = order.findIndex((other) => consequencesOf([key], setting).has(other));
    return order.toSpliced(weaker < 0 ? order.length : weaker, 0, key);
  }, placed);
}

/** The notions that the rules say this one implies, whether or not they apply. */
function declaredAfter(key: NotionKey, model: Model): NotionKey[] {
  const own = Object.entries(NOTIONS[key].implies ?? {}).filter(([, holds]) => holds(model));
  const others = NOTION_KEYS.filter((other) => NOTIONS[other].impliedBy?.[key]?.(model));
  return [...own.map(([weaker]) => weaker as NotionKey), ...others];
}

/** These notions, and all that they imply, the nearest first. */
export function consequencesOf(keys: readonly NotionKey[], setting: Setting): Set<NotionKey> {
  const reached = new Set(keys);
  for (const key of reached)
    for (const weaker of declaredAfter(key, modelOf(setting)))
      if (notionApplies(weaker, setting)) reached.add(weaker);
  return reached;
}

/** The transitive reduction of the arrows between these notions. */
export function arrowsAmong(keys: readonly NotionKey[], setting: Setting): Implication[] {
  const weakerThan = new Map(
    keys.map((key) => [
      key,
      [...consequencesOf([key], setting)].slice(1).filter((other) => keys.includes(other)),
    ]),
  );
  return [...weakerThan].flatMap(([from, weaker]) =>
    weaker
      .filter((to) => !weaker.some((via) => weakerThan.get(via)?.includes(to)))
      .map((to) => [from, to] as const),
  );
}

/** Whether the arrow also holds while items are in the pool. */
export function holdsUnfinished([from, to]: Implication): boolean {
  return !!NOTIONS[from].countsPool || !NOTIONS[to].countsPool;
}
