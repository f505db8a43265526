import { createDoc } from '../../document/document';
import type { Example } from './example';
import { binaryFamily, crumbsFamily, identicalFamily, smallGroupsFamily, tightFamily } from './families';
import { agreedDoc, SMALL } from './household';
import { OPENING } from './opening';

/** The paper's instances, each family at the size with which its lesson opens. */
export const PAPER_EXAMPLES = {
  flatmates: {
    name: 'Four flatmates',
    shows: 'Algorithm 1 swaps twice, and ends MMS and PMMS but not GMMS.',
    doc: createDoc(OPENING),
  },
  smallGroups: {
    name: 'Fair in every small group (section 2.1)',
    shows: 'Only a group of four shows that it is not GMMS.',
    doc: smallGroupsFamily(4),
  },
  crumbs: {
    name: 'MMS leaves crumbs (section 3)',
    shows: 'One agent gets almost nothing, though GMMS would cost the others nothing.',
    doc: crumbsFamily(4, 100, 1),
  },
  fiveGoods: {
    name: 'Five equal goods (section 4)',
    shows: 'MMS, but not even EF1.',
    doc: agreedDoc([1, 1, 1, 1, 1], [[0, 1, 2], [3], [4]], SMALL.slice(0, 5)),
  },
  binary: {
    name: 'Binary values (Theorem 2)',
    shows: 'Every EF1 allocation is GMMS.',
    doc: binaryFamily(1),
  },
  identical: {
    name: 'Identical values (Theorem 3)',
    shows: 'The leximin allocation is GMMS.',
    doc: { ...identicalFamily(1), algorithm: 'leximin' },
  },
  tight: {
    name: 'Close to one half (Appendix A, corrected)',
    shows: 'Algorithm 1 ends at a GMMS ratio of n/(2n − 1).',
    doc: tightFamily(4, 'corrected'),
  },
  printed: {
    name: 'Appendix A as printed',
    shows: 'A last swap undoes the example, and the result is GMMS.',
    doc: tightFamily(4, 'printed'),
  },
} satisfies Record<string, Example>;
