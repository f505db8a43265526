// The package's whole public surface. What is exported here keeps working in every later release.

export type { AlgorithmKey, TieRule } from '../algorithms';
export { InputError, type Allocation, type Combination, type ItemKind } from '../engine';
export type { LineChoice, ReadOptions } from '../formats/read/reading';
export type { EnvyCheck, ParetoCheck, ProportionCheck, Report, ShareCheck } from '../formats/write/report';
export type { SavedFile } from '../formats/write/saved-file';
export type { NotionKey } from '../notions';
export { compare } from './compare';
export { count, type Count, type CountOptions } from './count';
export { fromLink, toLink, type LinkOptions } from './link';
export { maximinShare, type MaximinShare } from './maximin-share';
export type { RunOptions, SolveOptions, Value } from './options';
export type { Matrix, Problem, ProblemFields } from './problem';
export { read, type ReadResult } from './read';
export { solve, solving } from './solve';
export { steps, type Step } from './steps';
