import type { Doc } from '../../document/document';
import type { Bundle } from '../../engine';
import { example, type Example } from './example';
import { agreedDoc } from './household';

const pricedDoc = (first: Bundle, second: Bundle): Doc =>
  agreedDoc([10, 6, 4, 2, 1], [first, second], ['Piano', 'Sofa', 'Bike', 'Lamp', 'Mug']);

/** Small instances that each make one point about envy. */
export const ENVY_EXAMPLES = {
  tastes: example({
    name: 'Different tastes',
    shows: 'Two agents can both think that they got the better bundle.',
    values: [
      [5, 4, 2],
      [7, 2, 3],
    ],
    allocation: [[1, 2], [0]],
    goods: ['Piano', 'Bike', 'Lamp'],
  }),
  piano: example({
    name: 'One piano',
    shows: 'No allocation is envy-free.',
    values: [
      [10, 3, 2],
      [9, 2, 4],
    ],
    allocation: [[1, 2], [0]],
    goods: ['Piano', 'Bike', 'Lamp'],
  }),
  ef1: {
    name: 'EF1 but not EFL',
    shows: 'The good that ends the envy is worth more than all she holds.',
    doc: pricedDoc([1, 4], [0, 2, 3]),
  },
  efl: {
    name: 'EFL but not EFX',
    shows: 'Setting aside the large good ends the envy; a small one does not.',
    doc: pricedDoc([1, 2], [0, 3, 4]),
  },
  efx: {
    name: 'EFX but not EF',
    shows: 'There is envy, but setting aside any good ends it.',
    doc: pricedDoc([1, 2, 4], [0, 3]),
  },
  turns: example({
    name: 'Taking turns',
    shows: 'Round robin leaves Ben envious of Ada, but only up to Ada’s first pick.',
    values: [
      [9, 5, 7, 3, 4, 1],
      [10, 7, 6, 4, 3, 2],
    ],
    algorithm: 'round-robin',
  }),
  smallFirst: {
    name: 'Small goods first',
    shows: 'Handing out goods in a fixed order is EF1, but not EFL.',
    doc: {
      ...agreedDoc([1, 1, 1, 3, 3], [[], [], []], ['Mug', 'Vase', 'Lamp', 'Piano', 'Sofa']),
      mode: 'run',
      algorithm: 'lipton',
    },
  },
} satisfies Record<string, Example>;

/** Small instances that each make one point about shares. */
export const SHARE_EXAMPLES = {
  twoPiles: example({
    name: 'I cut, you choose',
    shows: 'An even split exists, though dealing out the largest first misses it.',
    values: [
      [8, 7, 6, 5, 4],
      [9, 3, 8, 2, 6],
    ],
    allocation: [
      [0, 1],
      [2, 3, 4],
    ],
  }),
  threePiles: example({
    name: 'Three piles',
    shows: 'One huge good keeps a maximin share far below a third.',
    values: [
      [11, 7, 6, 5, 4, 4, 3],
      [24, 3, 2, 2, 2, 2, 1],
      [6, 4, 4, 6, 5, 5, 3],
    ],
    allocation: [[1, 2, 6], [0], [3, 4, 5]],
  }),
  twice: example({
    name: 'At most twice',
    shows: 'Under EFL only a lone good can be worth more than twice her bundle.',
    values: [
      [21, 6, 6, 4, 2],
      [9, 2, 3, 1, 1],
      [5, 2, 4, 4, 3],
    ],
    allocation: [[1], [0], [2, 3, 4]],
  }),
} satisfies Record<string, Example>;

/** With the examples above, these separate every two notions that no arrow joins. */
export const SCALE_EXAMPLES = {
  envyFree: example({
    name: 'Envy-free among three',
    shows: 'Nobody envies, so every share is met.',
    values: [
      [9, 4, 3, 5, 2, 3],
      [5, 6, 4, 3, 2, 3],
      [5, 2, 3, 4, 4, 2],
    ],
    allocation: [
      [0, 5],
      [1, 2],
      [3, 4],
    ],
  }),
  oneMove: {
    name: 'One good away',
    shows: 'The good that breaks EFX also gives a better split for the pair.',
    doc: agreedDoc(
      [9, 6, 4, 5, 1],
      [
        [1, 2],
        [0, 3, 4],
      ],
      ['Piano', 'Sofa', 'Bike', 'Desk', 'Mug'],
    ),
  },
  worthless: {
    name: 'GMMS but not EFX0',
    shows: 'Every share is met, yet setting aside a worthless good ends no envy.',
    doc: agreedDoc([1, 0], [[], [0, 1]], ['Piano', 'Mug']),
  },
  proportional: example({
    name: 'PROP but not EF1',
    shows: 'She has her third, while another agent holds all the rest that she values.',
    values: [
      [3, 2, 2, 2, 0],
      [1, 1, 1, 1, 1],
      [0, 0, 0, 0, 1],
    ],
    allocation: [[0], [1, 2, 3], [4]],
  }),
  wasteful: example({
    name: 'EF but not Pareto optimal',
    shows: 'Nobody envies, yet an exchange would help both.',
    values: [
      [2, 1, 2, 1],
      [1, 2, 1, 2],
    ],
    allocation: [
      [0, 1],
      [2, 3],
    ],
  }),
  dictator: {
    name: 'Pareto optimal but unfair',
    shows: 'One agent holds everything, so any change costs her.',
    doc: agreedDoc([1, 1], [[], [0, 1]]),
  },
} satisfies Record<string, Example>;
