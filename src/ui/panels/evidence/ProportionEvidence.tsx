import type { ReactElement } from 'react';
import { Viewpoint } from '../../../content/pictures/viewpoint';
import { poolOf, totalValue } from '../../../engine';
import { Piles } from './Piles';

export function ProportionEvidence({ subject }: { readonly subject: Viewpoint }): ReactElement {
  const { say, allocation, owners, agent, name, own, amount } = subject;
  const count = BigInt(allocation.length);
  const total = totalValue(say.valuations, agent);
  const pool = poolOf(owners);
  const piles = [
    ...subject.bundles(),
    ...(pool.length > 0 ? [{ label: 'Pool', goods: subject.sorted(pool) }] : []),
  ];
  const levels = [
    { label: `${name}’s 1/${count} is`, kind: 'average', units: total, divisor: count },
  ] as const;
  return (
    <>
      <p className="finding">
        {`${name} values all the goods at ${amount(total)}, and 1/${count} of that is ${amount(total, count)}. ${name} holds ${amount(own)}, which ${own * count >= total ? 'is enough' : 'falls short'}.`}
      </p>
      <Piles picture={subject.grouped([{ title: `As ${name} values them`, piles }], { levels })} />
    </>
  );
}
