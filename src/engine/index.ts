// All that the other layers may use of the engine.

export * from './model/allocation';
export { envies, matchingAmount, proportionalShare, worstPile } from './model/claims';
export { bundleName } from './model/combinations';
export { EnvyGraph } from './model/envy-graph';
export * from './model/fields';
export { generateInstance, generateValues, type Distribution } from './model/generate';
export { at, attempt, countOf, InputError, messageOf, quote } from './model/input-error';
export * from './model/instance';
export { LIMITS } from './model/limits';
export { randomBelow, seededRandom, type Random } from './model/random';
export * from './model/rational';
export * from './model/run';
export * from './model/setting';
export {
  bundleValue,
  createValuations,
  formatAmount,
  fromUnits,
  integerValuations,
  marginalValue,
  scaleRow,
  settingOf,
  toValuations,
  totalValue,
  weightOf,
  type Combination,
  type TypedValues,
  type Valuations,
} from './model/valuations';
export { sumOf } from './model/sums';
export { parseEntry, parseSigned, parseValue, valueProblem } from './model/value';
export { parseWeight } from './model/weights';
export { WELFARE_ORDERS, welfareKeysOf, welfareOf, type Welfare, type WelfareKey } from './model/welfare';

export { advance, during, finish, mapAnytime, type Anytime, type Coroutine } from './anytime/anytime';

export { gmmsRatio } from './maximin/gmms-ratio';
export { isExact, meetsShare, type Share } from './maximin/problem/share';
export { searchMaximinShare, sharesByGroupSize } from './maximin/share-search';
export { smallShare, splitAbove } from './maximin/small-splits';

export { CENSUS_LIMITS, fitsCensus } from './bundles/enumeration';
