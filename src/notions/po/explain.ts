import type { ExplainNotion } from '../common/explain';

export default (({ item }) => ({
  title: 'Pareto optimal',
  plainName: 'Pareto optimal',
  definition: `No other way to hand out the ${item}s is better for one agent and at least as good for all the rest.`,
})) satisfies ExplainNotion;
