import {
  compare,
  countOf,
  InputError,
  modelOf,
  ONE,
  OPEN_REQUEST,
  parseValue,
  quote,
  toExactText,
  type ExampleRequest,
  type NotionKey,
  type Rational,
  type Setting,
} from '../../engine';
import { ALGORITHMS } from '../algorithms';
import { NOTIONS } from '../notions';
import { vocabularyOf } from '../vocabulary';
import { listOf } from '../words';

export const PRESETS: Readonly<Record<string, ExampleRequest>> = {
  'EFX and MMS, but not PMMS': { ...OPEN_REQUEST, holds: ['efx', 'mms'], fails: ['pmms'] },
  'Algorithm 1 ends below 0.7-GMMS': { ...OPEN_REQUEST, algorithm: 'efl', ratioWorseThan: parseValue('0.7') },
  'A run with a four-way swap': { ...OPEN_REQUEST, algorithm: 'efl', agents: 4, goods: 8, swap: 4 },
};

/** Null for blank text. Throws InputError. */
export function readRatioBound(text: string, setting: Setting = 'goods'): Rational | null {
  if (text.trim() === '') return null;
  const bound = parseValue(text);
  if (modelOf(setting).inCosts) {
    if (compare(bound, ONE) < 0)
      throw new InputError(`${quote(text)} must be at least 1, since for chores a larger ratio is worse`);
  } else if (bound.numerator === 0n || compare(bound, ONE) > 0)
    throw new InputError(`${quote(text)} must be above 0 and at most 1`);
  return bound;
}

export function namesOf(keys: readonly NotionKey[], joiner = 'and'): string {
  const names = keys.map((key) => NOTIONS[key].name);
  return listOf(names, joiner, Infinity);
}

/** "An allocation that is EFX and MMS, but not PMMS, for 3 agents and 7 goods." */
export function describeRequest(request: ExampleRequest): string {
  const { setting, algorithm, holds, fails, agents, goods, ratioWorseThan, swap } = request;
  const kind = modelOf(setting).kind;
  const extra = modelOf(setting).weighted ? ' with unequal entitlements' : '';
  const verdicts = [
    holds.length > 0 && namesOf(holds),
    fails.length > 0 && `not ${namesOf(fails, 'or')}`,
  ].filter(Boolean);
  const features = [
    swap && `a ${swap}-way swap`,
    ratioWorseThan && `a GMMS ratio ${kind === 'chores' ? 'above' : 'below'} ${toExactText(ratioWorseThan)}`,
  ].filter(Boolean);
  const subject = algorithm ? `A run of ${ALGORITHMS[algorithm].name}` : 'An allocation';
  const clauses = [
    verdicts.length > 0 && `${algorithm ? 'whose result' : 'that'} is ${verdicts.join(', but ')}`,
    features.length > 0 && `with ${features.join(' and ')}`,
    `for ${countOf(agents, 'agent')}${extra} and ${countOf(goods, vocabularyOf({ kind }).item)}${!modelOf(setting).additive ? ' with combinations' : ''}`,
  ];
  return `${subject} ${clauses.filter(Boolean).join(', ')}.`;
}
