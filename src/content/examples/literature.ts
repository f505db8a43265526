import type { AlgorithmKey } from '../../algorithms';
import type { Doc } from '../../document/document';
import type { Example } from './example';
import { agreedDoc, householdDoc, repeat, thingsByWorth } from './household';

function solvedBy(algorithm: AlgorithmKey, values: readonly (readonly number[])[]): Doc {
  return { ...householdDoc(values, undefined, thingsByWorth(values)), algorithm };
}

/** Instances from other work. The keys are public: lesson links use them. */
export const LITERATURE = {
  'no-mms-3x9': {
    name: 'No MMS allocation, 3 × 9',
    shows: 'Every allocation leaves someone below their maximin share.',
    credit: 'Feige, Sapir and Tauber, arXiv:2104.04977',
    doc: solvedBy('gmms', [
      [1, 16, 23, 26, 4, 10, 12, 19, 9],
      [1, 16, 22, 26, 4, 9, 13, 20, 9],
      [1, 15, 23, 25, 4, 10, 13, 20, 9],
    ]),
  },
  'no-mms-3x12': {
    name: 'No MMS allocation, 3 × 12',
    shows: 'Tiny differences in huge values rule out every allocation.',
    credit: 'after the construction of Kurokawa, Procaccia and Wang',
    doc: solvedBy('gmms', [
      [
        1017003, 1024999, 1011999, 1000999, 1002000, 1022000, 1003000, 1028000, 1011000, 1000000, 1021000,
        1023000,
      ],
      [
        1017003, 1024999, 1012000, 1001000, 1001999, 1022000, 1003000, 1028000, 1010999, 1000000, 1021000,
        1023000,
      ],
      [
        1017003, 1025000, 1011999, 1001000, 1002000, 1022000, 1002999, 1028000, 1011000, 1000000, 1021000,
        1022999,
      ],
    ]),
  },
  'no-mms-4x13': {
    name: 'No MMS allocation, 4 × 13',
    shows: 'Two kinds of agent are enough to rule out MMS.',
    credit: 'Feige, Sapir and Tauber, arXiv:2104.04977',
    doc: solvedBy('gmms', [
      [32, 32, 4, 24, 16, 28, 24, 16, 28, 19, 19, 19, 11],
      [32, 32, 4, 24, 16, 28, 24, 16, 28, 19, 19, 19, 11],
      [32, 32, 3, 24, 16, 27, 24, 16, 27, 20, 20, 20, 11],
      [32, 32, 3, 24, 16, 27, 24, 16, 27, 20, 20, 20, 11],
    ]),
  },
  'mms-without-gmms': {
    name: 'MMS exists, GMMS does not',
    shows: 'It answers the paper’s open question.',
    credit: 'Gölz, arXiv:2609.08954',
    doc: solvedBy('gmms', [
      [1, 3, 4, 5, 8, 14, 16, 18, 23],
      [10, 2, 15, 6, 8, 22, 31, 30, 32],
      [14, 2, 22, 13, 15, 27, 42, 38, 48],
    ]),
  },
  'efx-or-pareto': {
    name: 'No EFX allocation is Pareto optimal',
    shows: 'GMMS allocations exist, but each of them wastes value.',
    credit: 'Mahabadi, Ramakrishnan and Tarnawski, arXiv:2610.29201',
    doc: solvedBy('gmms', [
      [7, 6, 3, 3, 1, 1, 2, 1],
      [6, 7, 1, 3, 3, 1, 1, 2],
      [7, 6, 1, 1, 3, 3, 2, 1],
      [6, 7, 3, 1, 1, 3, 1, 2],
    ]),
  },
  'pmms-not-mms': {
    name: 'PMMS but not MMS',
    shows: 'Every pair is content, but all three could split better.',
    credit: 'after Caragiannis et al. 2016',
    doc: agreedDoc([6, 4, 3, 3, 2, 2, 1], [[0], [2, 3, 4], [1, 5, 6]]),
  },
  'efx-not-mms': {
    name: 'EFX but not MMS',
    shows: 'No single good can move to help, but an exchange can.',
    credit: 'folklore',
    doc: agreedDoc(
      [3, 3, 2, 2, 2],
      [
        [0, 2],
        [1, 3, 4],
      ],
    ),
  },
  'round-robin': {
    name: 'Round robin reaches only 1/n',
    shows: 'Taking turns is EF1, yet the last to pick gets only a quarter of a share.',
    credit: 'folklore',
    doc: solvedBy('round-robin', repeat(4, [4, 4, 4, 1, 1, 1, 1])),
  },
  'nash-not-efx': {
    name: 'Maximum Nash welfare is not EFX',
    shows: 'The largest product of values is Pareto optimal and EF1, but not EFX.',
    credit: 'folklore',
    doc: solvedBy('nash', [
      [10, 20, 1],
      [1, 100, 40],
    ]),
  },
  'no-mms-4x11': {
    name: 'The lowest best ratio known, 4 × 11',
    shows: 'No allocation gives everyone more than 20/21 of their share.',
    credit: 'Ezra and Garbuz, arXiv:2609.15085',
    doc: solvedBy('gmms', [
      [1, 17, 3, 10, 1, 10, 7, 7, 7, 3, 18],
      [1, 17, 3, 10, 1, 10, 7, 7, 7, 3, 18],
      [1, 14, 5, 10, 1, 9, 6, 7, 7, 5, 19],
      [1, 14, 5, 10, 1, 9, 6, 7, 7, 5, 19],
    ]),
  },
} satisfies Record<string, Example>;
