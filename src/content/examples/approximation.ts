import { example, type Example } from './example';
import { thingsByWorth } from './household';

const UNFAIR_TO_A_PAIR = [
  [1, 10, 1, 11, 11, 10],
  [11, 9, 10, 12, 7, 4],
  [2, 8, 2, 12, 8, 4],
];

/** Runs of the algorithms that promise a part of each maximin share. */
export const APPROXIMATION_EXAMPLES = {
  bags: example({
    name: 'Filling bags',
    shows: 'No good is large, so each bundle is a bag that met a target.',
    values: [
      [3, 4, 4, 5, 4, 5, 3, 4, 4],
      [2, 3, 5, 4, 5, 4, 5, 4, 4],
      [5, 5, 2, 3, 4, 4, 5, 4, 4],
    ],
    algorithm: 'bag-filling',
  }),
  sortedRows: example({
    name: 'Sorted rows',
    shows: 'Ranks are handed out first, and then traded for real goods.',
    values: [
      [4, 9, 3, 7, 5],
      [8, 6, 4, 3, 7],
      [5, 10, 7, 3, 3],
    ],
    algorithm: 'ordered',
  }),
  unfairToAPair: example({
    name: 'A promise kept, and a pair treated badly',
    shows: 'Everyone has two thirds of their maximin share, yet it is far from GMMS.',
    values: UNFAIR_TO_A_PAIR,
    goods: thingsByWorth(UNFAIR_TO_A_PAIR),
    algorithm: 'ordered',
  }),
} satisfies Record<string, Example>;
