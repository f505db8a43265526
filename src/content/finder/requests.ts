import { ALGORITHMS, type AlgorithmKey } from '../../algorithms';
import { OPEN_REQUEST, type ExampleRequest } from '../../analysis';
import type { Doc } from '../../document/document';
import {
  compare,
  countOf,
  InputError,
  modelOf,
  ONE,
  parseValue,
  quote,
  settingOf,
  toExactText,
  type Rational,
  type Setting,
} from '../../engine';
import { vocabularyOf } from '../../explain/vocabulary';
import { namesOf } from '../../notions/explanations';
import { badWishes } from '../examples/requests';
import { obstacleTo } from './obstacle';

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

/** "An allocation that is EFX and MMS, but not PMMS, for 3 agents and 7 goods." */
export function describeRequest(request: ExampleRequest): string {
  const { setting, algorithm, holds, fails, agents, goods, ratioWorseThan, swap } = request;
  const model = modelOf(setting);
  const extra = model.weighted ? ' with unequal entitlements' : '';
  const verdicts = [
    holds.length > 0 && namesOf(holds),
    fails.length > 0 && `not ${namesOf(fails, 'or')}`,
  ].filter(Boolean);
  const features = [
    swap && `a ${swap}-way swap`,
    ratioWorseThan && `a GMMS ratio ${model.inCosts ? 'above' : 'below'} ${toExactText(ratioWorseThan)}`,
  ].filter(Boolean);
  const subject = algorithm ? `A run of ${ALGORITHMS[algorithm].name}` : 'An allocation';
  const clauses = [
    verdicts.length > 0 && `${algorithm ? 'whose result' : 'that'} is ${verdicts.join(', but ')}`,
    features.length > 0 && `with ${features.join(' and ')}`,
    `for ${countOf(agents, 'agent')}${extra} and ${countOf(goods, vocabularyOf(model).item)}${model.additive ? '' : ' with combinations'}`,
  ];
  return `${subject} ${clauses.filter(Boolean).join(', ')}.`;
}

/** Ever worse things for the algorithm's result to be, but none that it is known to avoid. */
export function badRequests(algorithm: AlgorithmKey, { instance, ties }: Doc): ExampleRequest[] {
  const setting = settingOf(instance);
  const base = {
    ...OPEN_REQUEST,
    setting,
    algorithm,
    ties,
    ...(instance.agents.length === 2 && { agents: 2, goods: 6 }),
  };
  return badWishes(modelOf(setting))
    .map((wish) => ({ ...base, ...wish }))
    .filter((request) => !obstacleTo(request));
}
