// The package's whole public surface. What is exported here keeps working in every later release.

export {
  InputError,
  type AlgorithmKey,
  type Allocation,
  type Combination,
  type ItemKind,
  type NotionKey,
  type TieRule,
} from '../engine';
export type { LineChoice, ReadOptions } from '../formats/read/reading';
export type { EnvyCheck, ParetoCheck, ProportionCheck, Report, ShareCheck } from '../formats/write/report';
export type { SavedFile } from '../formats/write/saved-file';
export { compare } from './compare';
export { count, type Count, type CountOptions } from './count';
export { fromLink, toLink, type LinkOptions } from './link';
export { maximinShare, type MaximinShare } from './maximin-share';
export type { RunOptions, SolveOptions, Value } from './options';
export type { Matrix, Problem, ProblemFields } from './problem';
export { read, type ReadResult } from './read';
export { solve, solving } from './solve';
export { steps, type Step } from './steps';
