import type { ExplainNotion } from '../common/explain';

export default (({ item, poorest, holds, atLeast }, { monotone }) => ({
  title: 'Maximin share',
  plainName: 'maximin share',
  definition: `Each agent imagines splitting all the ${item}s into one pile per agent, as evenly as she can, and getting the ${poorest} pile. She ${holds} ${atLeast} that much.`,
  inferences: ({ agents, goods }) => [
    goods < agents &&
      monotone && {
        given: [],
        gives: 'mms',
        reason: 'with fewer goods than agents every maximin share is 0, so MMS holds',
      },
  ],
})) satisfies ExplainNotion;
