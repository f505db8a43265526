// The notions as mathematics. What is said about them is in explanations.ts, evidence.ts and plain-words.ts.

export * from './check';
export * from './checks';
export type { NotionRule, MaskTest } from './common/rule';
export * from './common/verdict';
export * from './judge';
export * from './list';
export type { ProportionWitness } from './prop/rule';
export * from './scale';
