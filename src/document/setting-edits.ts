import { bundleName, InputError, quote, type Instance, type ItemKind } from '../engine';
import type { Doc } from './document';
import { retryDrafts, withInstance } from './edits';

// The edits that change what the grid's numbers mean. Each keeps the numbers, or throws InputError.

/** A negative number that was refused is taken once the items are mixed. */
export function changeKind(doc: Doc, kind: ItemKind): Doc {
  if (kind === (doc.instance.kind ?? 'goods')) return doc;
  return retryDrafts(withInstance(doc, { ...doc.instance, kind: kind === 'goods' ? undefined : kind }));
}

export function addEntitlements(doc: Doc): Doc {
  return withInstance(doc, { ...doc.instance, weights: doc.instance.agents.map(() => '1') });
}

export function addCombination(doc: Doc, chosen: readonly number[]): Doc {
  const { agents, goods: names, combinations = [] } = doc.instance;
  const goods = chosen.toSorted((a, b) => a - b);
  const isSame = (other: readonly number[]): boolean =>
    other.length === goods.length && other.every((good) => goods.includes(good));
  if (combinations.some((each) => isSame(each.goods)))
    throw new InputError(`${quote(bundleName(names, goods))} has a column already`);
  const added = { goods, values: agents.map(() => '0') };
  return withInstance(doc, { ...doc.instance, combinations: [...combinations, added] });
}

/** Removes a column past the goods: a combination, or the entitlements. */
export function removeColumn(doc: Doc, column: number): Doc {
  const { goods, combinations = [] } = doc.instance;
  const place = column - goods.length;
  const change: Partial<Instance> =
    place < combinations.length
      ? { combinations: combinations.length > 1 ? combinations.toSpliced(place, 1) : undefined }
      : { weights: undefined };
  const drafts = doc.drafts
    .filter(({ good }) => good !== column)
    .map((draft) => (draft.good > column ? { ...draft, good: draft.good - 1 } : draft));
  return withInstance({ ...doc, drafts }, { ...doc.instance, ...change });
}
