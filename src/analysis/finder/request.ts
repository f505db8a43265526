import type { TieRule } from '../../algorithms';
import { checkAlgorithm, type AlgorithmKey } from '../../algorithms/list';
import { InputError, modelOf, settingName, type Rational, type Setting } from '../../engine';
import { notionApplies, type NotionKey } from '../../notions';

/** What an example must be like. Every allocation is complete. */
export interface ExampleRequest {
  /** The algorithm and the notions must apply to it. */
  readonly setting: Setting;
  /** Whose result is judged; with null, the allocation is searched for along with the values. */
  readonly algorithm: AlgorithmKey | null;
  readonly ties: TieRule;
  readonly holds: readonly NotionKey[];
  readonly fails: readonly NotionKey[];
  readonly agents: number;
  readonly goods: number;
  /** The GMMS ratio must be strictly below this, or for chores above. Mixed items take none. */
  readonly ratioWorseThan: Rational | null;
  /** The run must have a swap of exactly this many agents. */
  readonly swap: number | null;
}

/** Homework is worked by hand, and the search needs thousands of exact verdicts a second. */
export const FINDER_LIMITS = { agents: 6, goods: 14 } as const;

export const OPEN_REQUEST: ExampleRequest = {
  setting: 'goods',
  algorithm: null,
  ties: 'turns',
  holds: [],
  fails: [],
  agents: 3,
  goods: 7,
  ratioWorseThan: null,
  swap: null,
};

/** Throws InputError if the request names something that its setting lacks. */
export function checkRequest(request: ExampleRequest): void {
  const { setting, algorithm, agents, holds, fails, ratioWorseThan } = request;
  if (algorithm) checkAlgorithm(algorithm, setting, agents);
  const foreign = [...holds, ...fails].find((key) => !notionApplies(key, setting));
  if (foreign) throw new InputError(`the notion “${foreign}” does not apply to ${settingName(setting)}`);
  if (ratioWorseThan && modelOf(setting).signed) throw new InputError('mixed items have no GMMS ratio');
}
