import { createInstance } from '../../engine';

export const OPENING_STORY =
  'Four flatmates are moving out and must divide nine things. They do not agree on what each thing is worth.';

/** Its run has a three-way and a two-way swap, and ends MMS and PMMS but only 12/13-GMMS. */
export const OPENING = createInstance(
  [
    [8, 6, 8, 8, 5, 6, 4, 1, 2],
    [12, 9, 8, 3, 6, 2, 1, 2, 1],
    [12, 5, 7, 6, 4, 6, 1, 1, 4],
    [8, 9, 9, 3, 2, 5, 2, 1, 1],
  ],
  ['Ada', 'Ben', 'Chen', 'Dev'],
  ['Piano', 'Sofa', 'Bike', 'Desk', 'Clock', 'Rug', 'Lamp', 'Vase', 'Mug'],
);
