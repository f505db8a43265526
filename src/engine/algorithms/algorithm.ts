import type { Allocation } from '../model/allocation';
import { InputError } from '../model/input-error';
import type { Rational } from '../model/rational';
import { settingName, SETTINGS, type Setting } from '../model/setting';
import { settingOf, type TypedValues } from '../model/valuations';
import type { TraceEvent } from './trace';

/** The keys are public: links, reports, the library and the command line use them. */
export const ALGORITHM_KEYS = [
  'efl',
  'round-robin',
  'lipton',
  'draft',
  'nash',
  'leximin',
  'gmms',
  'top-trading',
  'double-round-robin',
  'picking',
  'cut-and-choose',
  'bag-filling',
  'ordered',
] as const;
export type AlgorithmKey = (typeof ALGORITHM_KEYS)[number];

const SEARCH_KEYS = ['nash', 'leximin', 'gmms', 'cut-and-choose'] as const;
export type SearchKey = (typeof SEARCH_KEYS)[number];
export type DirectKey = Exclude<AlgorithmKey, SearchKey>;

/** Whether the algorithm can take any length of time, and has answers to give on the way. */
export function isSearch(key: AlgorithmKey): key is SearchKey {
  return SEARCH_KEYS.some((search) => search === key);
}

const SETTINGS_SERVED: Record<AlgorithmKey, readonly Setting[]> = {
  efl: ['goods', 'combinations'],
  'round-robin': ['goods', 'chores', 'mixed', 'weighted goods', 'weighted chores'],
  lipton: ['goods', 'combinations'],
  draft: ['goods'],
  nash: ['goods'],
  leximin: ['goods', 'chores', 'mixed', 'combinations'],
  gmms: SETTINGS,
  'top-trading': ['chores'],
  'double-round-robin': ['goods', 'chores', 'mixed'],
  picking: ['goods', 'chores', 'weighted goods', 'weighted chores'],
  'cut-and-choose': ['goods', 'chores', 'mixed'],
  'bag-filling': ['goods'],
  ordered: ['goods'],
};

const DEFAULTS = {
  goods: 'efl',
  chores: 'top-trading',
  mixed: 'double-round-robin',
  'weighted goods': 'picking',
  'weighted chores': 'picking',
  combinations: 'efl',
} as const satisfies Record<Setting, AlgorithmKey>;

export function defaultAlgorithm(setting: Setting): (typeof DEFAULTS)[Setting] {
  return DEFAULTS[setting];
}

/** The default comes first. */
export function algorithmsOf(setting: Setting, agentCount: number): AlgorithmKey[] {
  const first = DEFAULTS[setting];
  const applies = (key: AlgorithmKey): boolean =>
    SETTINGS_SERVED[key].includes(setting) && (key !== 'cut-and-choose' || agentCount === 2);
  return [first, ...ALGORITHM_KEYS.filter((key) => key !== first && applies(key))];
}

/** The algorithms that apply to an instance. The default comes first. */
export function algorithmsFor(instance: TypedValues): AlgorithmKey[] {
  return algorithmsOf(settingOf(instance), instance.values.length);
}

/** Throws InputError if the algorithm does not apply. */
export function checkAlgorithm(key: AlgorithmKey, setting: Setting, agentCount: number): void {
  const keys = algorithmsOf(setting, agentCount);
  if (keys.includes(key)) return;
  const reason = SETTINGS_SERVED[key].includes(setting)
    ? `is for two agents, not ${agentCount}`
    : `does not apply to ${settingName(setting)}`;
  throw new InputError(`the algorithm “${key}” ${reason}; choose from ${keys.join(', ')}`);
}

/** Which unenvied agent picks: the next after the previous picker, or the lowest index. */
export const TIE_RULES = ['turns', 'first'] as const;
export type TieRule = (typeof TIE_RULES)[number];

/** Where a search stands. The first three are the GMMS search's, the last two an optimiser's. */
export type SearchStatus = 'found' | 'none' | 'undecided' | 'optimal' | 'best-found';

/** The lines of the GMMS search's pseudocode. They stand here so that a page can name them without loading the search. */
export const GMMS_LINES = { start: 0, undecided: 1, found: 2, none: 3 } as const;

/** Whether more work could still change the answer. */
export function isOpen(search: SearchStatus | undefined): boolean {
  return search === 'undecided' || search === 'best-found';
}

export interface Run {
  readonly events: readonly TraceEvent[];
  /** Each bundle in index order. */
  readonly allocation: Allocation;
  readonly search?: SearchStatus;
  /** How many allocations, whole or in part, the search has looked at. */
  readonly examined?: number;
  /** From the GMMS search: the allocation's ratio, or while undecided one that it is proved to reach. Mixed items have none. */
  readonly ratio?: Rational;
}
