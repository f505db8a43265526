// All that the other layers may use of the engine.

export * from './model/allocation';
export { matchingAmount } from './model/claims';
export { bundleName } from './model/combinations';
export { EnvyGraph } from './model/envy-graph';
export * from './model/fields';
export { generateValues, type Distribution } from './model/generate';
export { generateInstance } from './model/generate-instance';
export { at, attempt, countOf, InputError, messageOf, quote } from './model/input-error';
export * from './model/instance';
export { LIMITS } from './model/limits';
export { randomBelow, seededRandom, type Random } from './model/random';
export * from './model/rational';
export * from './model/setting';
export {
  bundleValue,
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
export { smallShare, splitAbove, worstPile } from './maximin/small-splits';

export {
  allocationAt,
  countAllocations,
  takeCensus,
  type Census,
  type CensusProgress,
} from './census/census';
export { CENSUS_LIMITS, fitsCensus } from './census/enumeration';
export { listMatching, type ListedAllocation, type Sorting } from './census/listing';
export { approximateMeasure, exactMeasure, measuresOf, type Measure } from './census/measures';
export {
  countMatching,
  NO_FILTER,
  verdictIn,
  type NotionFilter,
  type PatternCounts,
} from './census/patterns';
export { SAMPLE_SIZE, takeSample } from './census/sample';
export { cellsAlong, scatterOf, type Dot, type Scatter } from './census/scatter';

export { checkFairness, type CheckOptions } from './notions/check';
export {
  judgePair,
  judgeProportionFor,
  type EnvyNotionKey,
  type ProportionNotionKey,
} from './notions/direct-verdicts';
export {
  CORE_NOTIONS,
  IMPLICATIONS,
  implicationsOf,
  isOfKind,
  NOTION_KEYS,
  notionsOf,
  type Implication,
  type NotionKey,
  type ShareNotionKey,
} from './notions/notions';
export * from './notions/verdict';

export * from './algorithms/algorithm';
export { BAG_FILLING_LINES } from './algorithms/bag-filling';
export { runDirect } from './algorithms/direct';
export { DOUBLE_ROUND_ROBIN_LINES } from './algorithms/double-round-robin';
export { DRAFT_LINES } from './algorithms/draft';
export { rankingOf } from './algorithms/ordered';
export { checkSequence, weightedSequence } from './algorithms/picking';
export { canPlay, PlayedRun, type Choice } from './algorithms/played';
export { runAlgorithm } from './algorithms/run';
export { afterEvent, frameAt, innerEvent, type Frame, type TraceEvent } from './algorithms/trace';

export { runBatch } from './experiment/batch';
export { agreementOf, differenceOf, PAPER_INSTANCES, paperMean } from './experiment/paper';
export { runExperiment, type Batch, type BatchRunner } from './experiment/schedule';
export * from './experiment/settings';
export { BINS, emptyTally, marginOf, meanBounds, meanOf, totalOf, type Tally } from './experiment/tally';

export { FINDER_LIMITS, OPEN_REQUEST, SWAPPERS, type ExampleRequest } from './finder/request';
export { findExample, type FinderProgress } from './finder/search';
export type { ExampleValues } from './finder/terms';
export { findHardestExample, type HardestProgress } from './finder/hardest';
export { findSwap } from './finder/swap-gap';
