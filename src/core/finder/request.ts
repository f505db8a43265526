import { ALGORITHMS, type AlgorithmKey } from '../algorithms';
import type { TieRule } from '../algorithms/algorithm';
import { NOTIONS, type NotionKey } from '../fairness/notions';
import { InputError, quote } from '../input-error';
import { compare, ONE, toExactDecimal, toFraction, type Rational } from '../rational';
import { parseValue } from '../value';
import { countOf, listOf } from '../words';

/** What an example must be like. Every allocation is complete. */
export interface Request {
  /** Whose result is judged; with null, the allocation is searched for along with the values. */
  readonly algorithm: AlgorithmKey | null;
  readonly ties: TieRule;
  readonly holds: readonly NotionKey[];
  readonly fails: readonly NotionKey[];
  readonly agents: number;
  readonly goods: number;
  /** The GMMS ratio must be strictly below this. */
  readonly ratioBelow: Rational | null;
  /** The run must have a swap of exactly this many agents. */
  readonly swap: number | null;
}

/** Homework is worked by hand, and the search needs thousands of exact verdicts a second. */
export const LARGEST = { agents: 6, goods: 14 } as const;

/** The algorithms that swap along cycles. */
export const SWAPPERS: readonly AlgorithmKey[] = ['efl', 'lipton', 'draft'];

export const OPEN_REQUEST: Request = {
  algorithm: null,
  ties: 'turns',
  holds: [],
  fails: [],
  agents: 3,
  goods: 7,
  ratioBelow: null,
  swap: null,
};

export const PRESETS: Readonly<Record<string, Request>> = {
  'EFX and MMS, but not PMMS': { ...OPEN_REQUEST, holds: ['efx', 'mms'], fails: ['pmms'] },
  'EFL’s result is below 0.7-GMMS': { ...OPEN_REQUEST, algorithm: 'efl', ratioBelow: parseValue('0.7') },
  'A run with a four-way swap': { ...OPEN_REQUEST, algorithm: 'efl', agents: 4, goods: 8, swap: 4 },
};

/** Null for blank text. Throws InputError. */
export function readRatioBound(text: string): Rational | null {
  if (text.trim() === '') return null;
  const bound = parseValue(text);
  if (bound.numerator === 0n || compare(bound, ONE) > 0)
    throw new InputError(`${quote(text)} must be above 0 and at most 1`);
  return bound;
}

export function boundText(bound: Rational): string {
  return toExactDecimal(bound) ?? toFraction(bound);
}

export function namesOf(keys: readonly NotionKey[], joiner = 'and'): string {
  return listOf(
    keys.map((key) => NOTIONS[key].name),
    joiner,
    Infinity,
  );
}

/** "An allocation that is EFX and MMS, but not PMMS, for 3 agents and 7 goods." */
export function describeRequest({
  algorithm,
  holds,
  fails,
  agents,
  goods,
  ratioBelow,
  swap,
}: Request): string {
  const verdicts = [
    holds.length > 0 && namesOf(holds),
    fails.length > 0 && `not ${namesOf(fails, 'or')}`,
  ].filter(Boolean);
  const features = [
    swap && `a ${swap}-way swap`,
    ratioBelow && `a GMMS ratio below ${boundText(ratioBelow)}`,
  ].filter(Boolean);
  const subject = algorithm ? `A run of ${ALGORITHMS[algorithm].name}` : 'An allocation';
  const clauses = [
    verdicts.length > 0 && `${algorithm ? 'whose result' : 'that'} is ${verdicts.join(', but ')}`,
    features.length > 0 && `with ${features.join(' and ')}`,
    `for ${countOf(agents, 'agent')} and ${countOf(goods, 'good')}`,
  ];
  return `${subject} ${clauses.filter(Boolean).join(', ')}.`;
}
