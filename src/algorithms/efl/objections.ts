import { indices } from '../../engine';
import type { Objections } from '../common/explain';

export default {
  prompts: (picker) => ({
    cycle: 'an envy cycle to swap',
    agent: 'an agent whom nobody envies',
    good: `a favourite good for ${picker}`,
  }),
  objection(say, envy, choice, due) {
    if (due.type === 'cycle') {
      if (choice.type === 'cycle')
        return `${say.agents(choice.cycle)} do not envy each other in a cycle, but ${say.agents(due.cycle)} do.`;
      return `${say.agents(due.cycle)} envy each other in a cycle, and a cycle must swap before anything else.`;
    }
    if (choice.type !== 'agent') return 'First choose an agent whom nobody envies.';
    const envier = indices(say.after.length).find((other) => envy.envies(other, choice.agent)) ?? 0;
    return `${say.agent(choice.agent)} cannot pick: ${say.envy(envier, choice.agent)}`;
  },
} satisfies Objections;
