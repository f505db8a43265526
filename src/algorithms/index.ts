// The algorithms as mathematics. What is said about them is in explanations.ts and objections.ts.

export { TIE_RULES, type Choice, type TieRule } from './common/envy-cycles';
export type { Cue } from './common/rule';
export * from './list';
export { checkSequence, weightedSequence } from './picking/rule';
export * from './played';
export * from './run';
