import type { Objections } from '../common/explain';

export default {
  prompts: (picker) => ({
    cycle: 'a cycle in which each gets a best bundle',
    agent: 'an agent who envies nobody',
    good: `any chore for ${picker}`,
  }),
  objection(say, envy, choice, due) {
    if (choice.type === 'agent')
      return `${say.agent(choice.agent)} cannot take a chore: ${say.envy(choice.agent, envy.topChoice(choice.agent))}`;
    if (due.type !== 'cycle')
      return `${choice.type === 'cycle' ? 'Someone envies nobody, so no swap is due. ' : ''}First choose an agent who envies nobody.`;
    if (choice.type !== 'cycle') return 'Everyone envies someone, so a cycle must swap before anything else.';
    const agent = envy.firstDeniedTopChoice(choice.cycle) ?? choice.cycle[0];
    return `In that swap ${say.agent(agent)} would not get the least costly bundle, which is ${say.agent(envy.topChoice(agent))}’s. Only a cycle of best bundles is sure to keep EF1.`;
  },
} satisfies Objections;
