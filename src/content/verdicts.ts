import type { DocRun } from '../document/scene';
import {
  compare,
  formatAmount,
  toDecimal,
  toFraction,
  type Allocation,
  type Checks,
  type Holds,
  type Instance,
  type Rational,
  type Share,
  type ShareVerdict,
} from '../engine';
import { countItems, vocabularyOf } from './vocabulary';
import { isolate, shortName } from './words';

/** Undefined is a verdict that has not been asked yet. */
export function verdictWord(holds: Holds | undefined): string {
  return holds === undefined ? 'checking' : holds === null ? 'undecided' : holds ? 'holds' : 'fails';
}

const PLACES = 3;

/** "13", or "12–14" while it is only bracketed. */
export function shareText(instance: Instance, agent: number, { low, high }: Share): string {
  const ends = [low, high].map((amount) => formatAmount(instance, agent, amount));
  return low === high ? ends[0] : (instance.kind === 'chores' ? ends.toReversed() : ends).join('–');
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

/** Marks an allocation with goods in the pool, whose verdicts can mislead; null for a complete one. */
export function unfinishedNote(instance: Instance, allocation: Allocation): string | null {
  const free = instance.goods.length - allocation.flat().length;
  if (free === 0) return null;
  return `Unfinished: ${countItems(instance, free)} still in the pool. MMS, PROP and PROP1 count the pool; the other notions do not.`;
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

/** Why a division is fair or is not, for people who know no notion by name. Empty while nothing is decided. */
export function fairnessInWords({ ef, ef1, mms, gmms }: Checks, weighted: boolean): string {
  const afresh = 'by splitting all the things afresh, and letting the others choose first';
  const shares = gmms?.holds
    ? 'Nobody could do better by splitting things afresh with any of the others, and letting them choose first.'
    : mms?.holds
      ? `Nobody could do better ${afresh}.`
      : mms?.holds === false && `Someone could do better ${afresh}.`;
  const envy = ef1?.holds
    ? 'Some envy is left, but it ends once a single thing is set aside.'
    : ef1?.holds === false && 'Some envy is left.';
  const sentences = ef?.holds ? ['Nobody prefers another’s things to their own.'] : [shares, ef && envy];
  const text = sentences.filter(Boolean).join(' ');
  return text && weighted ? `${text} This allows for the entitlements.` : text;
}
