import type { DocRun } from '../document/scene';
import {
  compare,
  formatAmount,
  modelOf,
  settingOf,
  toDecimal,
  toFraction,
  type Allocation,
  type Instance,
  type Rational,
  type Share,
} from '../engine';
import { countItems, vocabularyOf } from '../explain/vocabulary';
import { isolate, shortName } from '../explain/words';
import {
  NOTIONS,
  notionsOf,
  type Holds,
  type NotionChoice,
  type NotionKey,
  type ShareVerdict,
} from '../notions';
import { namesOf } from '../notions/explanations';

/** Undefined is a verdict that has not been asked yet. */
export function verdictWord(holds: Holds | undefined): string {
  return holds === undefined ? 'checking' : holds === null ? 'undecided' : holds ? 'holds' : 'fails';
}

const PLACES = 3;

/** "13", or "12–14" while it is only bracketed. */
export function shareText(instance: Instance, agent: number, { low, high }: Share): string {
  const ends = [low, high].map((amount) => formatAmount(instance, agent, amount));
  return low === high ? ends[0] : (modelOf(instance.kind).inCosts ? ends.toReversed() : ends).join('–');
}

/** The exact fraction and its decimal; or, while the ratio is only bracketed, no fraction and outward bounds. */
export function ratioText(ratio: ShareVerdict['ratio']): {
  readonly fraction: string | null;
  readonly decimal: string;
} {
  if (!ratio) return { fraction: null, decimal: 'none' };
  const { low, high } = ratio;
  if (compare(low, high) !== 0)
    return { fraction: null, decimal: `${toDecimal(low, PLACES)} to ${roundedUp(high)}` };
  const decimal = toDecimal(low, PLACES);
  return { fraction: toFraction(low), decimal: decimal === roundedUp(low) ? decimal : `${decimal}…` };
}

function roundedUp({ numerator, denominator }: Rational): string {
  const scale = 10n ** BigInt(PLACES);
  const steps = (numerator * scale + denominator - 1n) / denominator;
  return toDecimal({ numerator: steps, denominator: scale }, PLACES);
}

export function countingPool(notions: readonly NotionKey[]): NotionKey[] {
  return notions.filter((key) => NOTIONS[key].countsPool).sort();
}

/** Marks an allocation with goods in the pool, whose verdicts can mislead; null for a complete one. */
export function unfinishedNote(
  instance: Instance,
  allocation: Allocation,
  choice: NotionChoice = null,
): string | null {
  const free = instance.goods.length - allocation.flat().length;
  if (free === 0) return null;
  const counting = countingPool(notionsOf(settingOf(instance), choice));
  const who =
    counting.length === 0
      ? 'No notion here counts the pool'
      : `${namesOf(counting)} count${counting.length === 1 ? 's' : ''} the pool; the other notions do not`;
  return `Unfinished: ${countItems(instance, free)} still in the pool. ${who}.`;
}

/** The GMMS verdict for someone who does not know the acronym. */
export function gmmsInWords({ doc, run }: DocRun, { holds, worstAgent }: ShareVerdict): string {
  const free = doc.instance.goods.length - run.allocation.flat().length;
  if (free > 0) return `Unfinished: ${countItems(doc.instance, free)} in the pool`;
  const when = doc.mode === 'run' ? 'In the end, ' : 'Here ';
  if (holds === null) return `${when}the shares are still undecided`;
  const who = holds ? 'nobody can' : `${isolate(shortName(doc.instance.agents, worstAgent, 14))} can`;
  return `${when}${who} claim a ${vocabularyOf(doc.instance).larger} share`;
}

/** The search for a cutter's piles keeps no count. */
export function openSearchText(examined: number | undefined): string {
  const tried = examined === undefined ? '' : ` Tried: ${examined.toLocaleString('en')}.`;
  return `The search is open; this is the best so far.${tried}`;
}

export const NO_NOTIONS = 'None of the notions that this link names applies here.';
