import type { ExplainAlgorithm } from '../common/explain';

export default (({ item, value }, { inCosts }) => {
  const best = `${inCosts ? 'lowest' : 'highest'} ${value}`;
  return {
    summary: `Each ${item} goes to the agent with the ${best} for it, however much she has already.`,
    guarantee: 'Pareto optimal, but as unfair as can be',
    pseudocode: [`for each ${item}:`, `  the agent with the ${best} for it takes it`],
    narrate(event, say) {
      if (event.type !== 'take') return undefined;
      const { agent, good } = event;
      return `${say.agent(agent)} takes ${say.good(good)}, ${say.worthTo(agent, say.worth(agent, [good]))}: the ${best} that anyone has for it.${say.newEnvy(agent)}`;
    },
  };
}) satisfies ExplainAlgorithm;
