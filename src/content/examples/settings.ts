import { indices } from '../../engine';
import { example, type Example } from './example';
import { repeat } from './household';

const numbered = (count: number, name: string): string[] =>
  indices(count).map((copy) => `${name} ${copy + 1}`);
const threeKinds = (big: number, second: number, third: number): number[] => [
  ...repeat(3, big),
  ...repeat(5, second),
  ...repeat(5, third),
];

const SKATES_AND_BIKES = [1, 1, 6, 6, 4, 3, 2];

/** Instances of chores, mixed items, entitlements and combinations. */
export const SETTING_EXAMPLES = {
  anyCycle: example({
    name: 'Chores: not any cycle will do',
    shows: 'It is EF1, but not once Ada and Ben, who envy each other, swap.',
    credit: 'after Bhaskar, Sricharan and Vaish, arXiv:2012.06788',
    kind: 'chores',
    values: [
      [1, 2, 2, 1, 2],
      [1, 4, 1, 1, 1],
      [4, 1, 2, 2, 4],
    ],
    allocation: [[0, 3, 4], [1], [2]],
  }),
  choresWithoutMms: example({
    name: 'Chores: no MMS allocation',
    shows: 'In every allocation, someone bears at least 44/43 of their share.',
    credit: 'after Feige, Sapir and Tauber, arXiv:2104.04977',
    kind: 'chores',
    values: [
      [6, 15, 22, 26, 10, 7, 12, 19, 12],
      [6, 15, 23, 26, 10, 8, 11, 18, 12],
      [6, 16, 22, 27, 10, 7, 11, 18, 12],
    ],
    algorithm: 'gmms',
  }),
  choresWithoutEfx: example({
    name: 'Chores: no EFX allocation',
    shows: 'Top trading gives EF1, and no allocation is EFX.',
    credit: 'after He and Tao, arXiv:2606.08872',
    kind: 'chores',
    values: [...repeat(2, threeKinds(20, 1, 7)), ...repeat(2, threeKinds(20, 7, 1))],
    goods: [...numbered(3, 'Oven'), ...numbered(5, 'Bins'), ...numbered(5, 'Lawn')],
  }),
  mixedRoundRobin: example({
    name: 'Mixed items: round robin is not EF1',
    shows: 'One gets the good and a chore, the other two chores. Double round robin mends it.',
    credit: 'after Aziz, Caragiannis, Igarashi and Walsh, arXiv:1807.10684',
    kind: 'mixed',
    values: repeat(2, [2, -3, -3, -3]),
    goods: ['Cake', 'Dishes', 'Floors', 'Bins'],
    algorithm: 'round-robin',
  }),
  threeToOne: example({
    name: 'Entitlements: three to one',
    shows: 'Turns in proportion to the entitlements give EF1, where equal turns do not.',
    weights: [3, 1],
    values: [
      [9, 8, 7, 6, 5, 4],
      [8, 9, 5, 7, 6, 3],
    ],
  }),
  differentPairs: example({
    name: 'Combinations: two agents, and no MMS allocation',
    shows: 'Ada wants things of one material and Ben things of one kind. The best GMMS ratio is 1/3.',
    credit: 'after Bouveret and Lemaitre',
    combinations: [
      { goods: [0, 1], values: [4, 0] },
      { goods: [2, 3], values: [4, 0] },
      { goods: [0, 2], values: [0, 4] },
      { goods: [1, 3], values: [0, 4] },
    ],
    values: repeat(2, [1, 1, 1, 1]),
    goods: ['Tin cup', 'Tin pot', 'Clay cup', 'Clay pot'],
    algorithm: 'gmms',
  }),
  skatesAndBikes: example({
    name: 'Combinations: identical values (Theorem 3)',
    shows: 'Two skates are worth more together, and a bike and a moped less. Leximin is still GMMS.',
    combinations: [
      { goods: [0, 1], values: [7, 7, 7] },
      { goods: [2, 3], values: [-5, -5, -5] },
    ],
    values: repeat(3, SKATES_AND_BIKES),
    goods: ['Left skate', 'Right skate', 'Bike', 'Moped', 'Desk', 'Lamp', 'Mug'],
    algorithm: 'leximin',
  }),
} satisfies Record<string, Example>;
