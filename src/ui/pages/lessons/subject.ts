import type { Facts } from '../../../content/examples/facts';
import { toOwners } from '../../../engine';
import type { Subject } from '../../panels/evidence/subject';

/** A stage's own allocation through one agent's eyes, for the figures of the evidence panel. */
export function subjectFrom(facts: Facts, agent: number): Subject {
  const { allocation, goods } = facts;
  return {
    say: facts,
    agent,
    allocation,
    owners: toOwners(allocation, goods.length),
    amount: (units, divisor = 1n) => facts.amount(agent, units, Number(divisor)),
  };
}
