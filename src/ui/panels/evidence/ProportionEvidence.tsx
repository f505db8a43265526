import type { ReactElement } from 'react';
import { bundleValue, poolOf, totalValue } from '../../../engine';
import { Piles } from './Piles';
import type { Subject } from './subject';

export function ProportionEvidence({ subject }: { readonly subject: Subject }): ReactElement {
  const { say, allocation, owners, agent, amount } = subject;
  const count = BigInt(allocation.length);
  const own = bundleValue(say.valuations, agent, allocation[agent]);
  const total = totalValue(say.valuations, agent);
  const pool = poolOf(owners);
  const piles = allocation.map((goods, holder) => ({ label: say.instance.agents[holder], goods }));
  const name = say.agent(agent);
  return (
    <>
      <p className="finding">
        {`${name} values all the goods at ${amount(total)}, so her 1/${count} is ${amount(total, count)}. ${name} holds ${amount(own)}, which ${own * count >= total ? 'is enough' : 'falls short'}.`}
      </p>
      <Piles
        subject={subject}
        panels={[
          {
            title: `As ${name} values them`,
            piles: pool.length > 0 ? [...piles, { label: 'Pool', goods: pool }] : piles,
          },
        ]}
        level={{ label: `${name}’s 1/${count} is ${amount(total, count)}`, units: total, divisor: count }}
      />
    </>
  );
}
