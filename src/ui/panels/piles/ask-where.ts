import { showMenu, type OpenMenu } from '../../kit/overlay';

interface Move {
  readonly name: string;
  readonly places: readonly string[];
  /** Where it is now; -1 if it has no place yet. */
  readonly from: number;
  /** Asks even if there is only one other place. */
  readonly alwaysAsk?: boolean;
  readonly put: (place: number) => void;
}

/** Offers a good's other places in a menu. If there is only one, the good goes there at once. */
export function askWhere({ name, places, from, alwaysAsk, put }: Move, anchor: OpenMenu['anchor']): void {
  const entries = places.flatMap((label, place) => (place === from ? [] : { label, run: () => put(place) }));
  if (entries.length === 1 && !alwaysAsk) return entries[0].run();
  const label = `Move ${name} to`;
  showMenu({ label, anchor, entries: [label, ...entries] });
}
