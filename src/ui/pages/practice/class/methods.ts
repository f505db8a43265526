// Every algorithm that dividing one's own things names.
import { defaultAlgorithm, type AlgorithmKey } from '../../../../algorithms';
import { areUnequal, type ItemList, type Member } from '../../../../document/item-list';

/** These waste nothing, so that the points decide who gets what. Everyone has the same total, so their values compare. */
const EFFICIENT = { goods: 'nash', chores: 'leximin' } as const;

/** In terms of points. Other algorithms use their general summary. */
export const SUMMARIES: Partial<Record<AlgorithmKey, string>> = {
  nash: 'It finds the division in which everyone’s points, multiplied together, are highest. That wastes nothing, and favours balance.',
  leximin: 'It makes the heaviest load as light as it can be, then the next heaviest, and so on.',
  gmms: 'It looks for a division in which nobody could do better by making the piles and taking the worst one. It allows for entitlements.',
};

/** The default comes first. Unequal entitlements leave only those that respect them. */
export function algorithmsAmong({ kind }: ItemList, members: readonly Member[]): readonly AlgorithmKey[] {
  return areUnequal(members)
    ? ['gmms', defaultAlgorithm(`weighted ${kind}`)]
    : [EFFICIENT[kind], defaultAlgorithm(kind), 'round-robin', 'gmms'];
}
