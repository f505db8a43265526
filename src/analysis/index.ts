// Work over many allocations or many instances, with any listed notion or algorithm.

export * from './census/census';
export * from './census/listing';
export * from './census/measures';
export * from './census/patterns';
export * from './census/sample';
export * from './census/scatter';
export * from './experiment/batch';
export * from './experiment/paper';
export * from './experiment/schedule';
export * from './experiment/settings';
export * from './experiment/tally';
export * from './finder/hardest';
export * from './finder/request';
export * from './finder/search';
export { findSwap } from './finder/swap-gap';
export type { ExampleValues } from './finder/terms';
