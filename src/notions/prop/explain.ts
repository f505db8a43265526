import type { ExplainNotion } from '../common/explain';

export default (({ item, holds, atLeast }, { inCosts, weighted }) => {
  const whole = `what all the ${item}s together ${inCosts ? 'would cost her' : 'are worth to her'}`;
  return {
    title: 'Proportional',
    plainName: 'proportional',
    definition: weighted
      ? `Each agent ${holds} ${atLeast} her entitlement’s part of ${whole}.`
      : `With n agents, each one ${holds} ${atLeast} 1/n of ${whole}.`,
    relaxation: 'prop1',
  };
}) satisfies ExplainNotion;
