import type { ExplainNotion } from '../common/explain';

export default (({ item, poorest }) => ({
  title: 'Groupwise maximin share',
  plainName: 'a share in every group',
  definition: `No agent could do better by pooling her bundle with those of any group, splitting those ${item}s into one pile per member and taking the ${poorest} one.`,
  inferences: ({ agents }) => [
    agents === 2 && { given: ['mms'], gives: 'gmms', reason: 'with two agents MMS is the same as GMMS' },
    agents === 2 && { given: ['pmms'], gives: 'gmms', reason: 'with two agents PMMS is the same as GMMS' },
    agents === 3 && {
      given: ['pmms', 'mms'],
      gives: 'gmms',
      reason: 'with three agents PMMS and MMS together imply GMMS, as every group is a pair or everyone',
    },
  ],
})) satisfies ExplainNotion;
