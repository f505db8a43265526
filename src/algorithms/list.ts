import {
  InputError,
  modelOf,
  settingName,
  settingOf,
  type Run,
  type Setting,
  type TypedValues,
  type Valuations,
} from '../engine';
import { bagFilling } from './bag-filling/rule';
import type { TieRule } from './common/envy-cycles';
import type { AlgorithmRule } from './common/rule';
import { cutAndChoose } from './cut-and-choose/rule';
import { doubleRoundRobin } from './double-round-robin/rule';
import { draft } from './draft/rule';
import { efl } from './efl/rule';
import { gmms } from './gmms/rule';
import { leximin } from './leximin/rule';
import { lipton } from './lipton/rule';
import { nash } from './nash/rule';
import { ordered } from './ordered/rule';
import { picking } from './picking/rule';
import { roundRobin } from './round-robin/rule';
import { topTrading } from './top-trading/rule';
import { utilitarian } from './utilitarian/rule';

/** The keys are public, and each is the name of its folder. Menus list them in this order. */
const LIST = {
  efl,
  'round-robin': roundRobin,
  lipton,
  draft,
  nash,
  leximin,
  gmms,
  'top-trading': topTrading,
  'double-round-robin': doubleRoundRobin,
  picking,
  'cut-and-choose': cutAndChoose,
  'bag-filling': bagFilling,
  ordered,
  utilitarian,
};

export type AlgorithmRules = typeof LIST;
export type AlgorithmKey = keyof AlgorithmRules;

export const ALGORITHMS: Readonly<Record<AlgorithmKey, AlgorithmRule>> = LIST;
export const ALGORITHM_KEYS = Object.keys(LIST) as readonly AlgorithmKey[];

/** The one that reads a sequence, and that a sequence alone asks for. */
export const SEQUENCE_ALGORITHM = 'picking' satisfies AlgorithmKey;

/** Whether the algorithm can take any length of time, and has answers to give on the way. */
export function isSearch(key: AlgorithmKey): boolean {
  return !ALGORITHMS[key].run;
}

export function usesTies(key: AlgorithmKey, setting: Setting): boolean {
  return ALGORITHMS[key].usesTies?.(modelOf(setting)) ?? false;
}

export function defaultAlgorithm(setting: Setting): AlgorithmKey {
  const model = modelOf(setting);
  const key = ALGORITHM_KEYS.find(
    (each) => ALGORITHMS[each].appliesTo(model) && ALGORITHMS[each].isDefault?.(model),
  );
  if (!key) throw new Error(`No algorithm is the default for ${setting}.`);
  return key;
}

function applies(key: AlgorithmKey, setting: Setting, agentCount: number): boolean {
  const { appliesTo, twoAgentsOnly } = ALGORITHMS[key];
  return appliesTo(modelOf(setting)) && (!twoAgentsOnly || agentCount === 2);
}

/** The default comes first. */
export function algorithmsOf(setting: Setting, agentCount: number): AlgorithmKey[] {
  const first = defaultAlgorithm(setting);
  return [first, ...ALGORITHM_KEYS.filter((key) => key !== first && applies(key, setting, agentCount))];
}

export function algorithmsFor(instance: TypedValues): AlgorithmKey[] {
  return algorithmsOf(settingOf(instance), instance.values.length);
}

/** Throws InputError if the algorithm does not apply. */
export function checkAlgorithm(key: AlgorithmKey, setting: Setting, agentCount: number): void {
  if (applies(key, setting, agentCount)) return;
  const reason = applies(key, setting, 2)
    ? `is for two agents, not ${agentCount}`
    : `does not apply to ${settingName(setting)}`;
  throw new InputError(
    `the algorithm “${key}” ${reason}; choose from ${algorithmsOf(setting, agentCount).join(', ')}`,
  );
}

/** Runs an algorithm without loading the searches; null if it is one. Throws InputError if it does not apply. */
export function runDirect(
  key: AlgorithmKey,
  valuations: Valuations,
  ties: TieRule,
  sequence?: readonly number[],
): Run | null {
  checkAlgorithm(key, valuations.setting, valuations.agentCount);
  return ALGORITHMS[key].run?.(valuations, { ties, sequence }) ?? null;
}
