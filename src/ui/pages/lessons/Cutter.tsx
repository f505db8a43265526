import type { ReactElement } from 'react';
import type { Facts } from '../../../content/examples/facts';
import type { Cut } from '../../../content/lessons/lesson';
import { indices, toOwners, type Allocation } from '../../../engine';
import { Segments } from '../../kit/Segments';
import { Piles } from '../../panels/evidence/Piles';
import { subjectFrom } from './subject';

interface Props {
  readonly facts: Facts;
  readonly cut: Cut;
  readonly piles: Allocation;
  readonly onChange: (piles: Allocation) => void;
  readonly className: string;
}

/** The reader sorts goods into piles, and sees them stacked through one agent's eyes. */
export function Cutter({ facts, cut: { agent, goods }, piles, onChange, className }: Props): ReactElement {
  const name = facts.agent(agent);
  const places = toOwners(piles, facts.goods.length);
  const subject = subjectFrom(facts, agent);
  const total = facts.units(agent, goods);
  const level =
    facts.allocation[agent].length > 0
      ? {
          label: `${name} holds ${facts.own(agent)}. Colours show the owners.`,
          units: facts.units(agent),
        }
      : {
          label: `Even piles would be worth ${facts.amount(agent, total, piles.length)}.`,
          units: total,
          divisor: BigInt(piles.length),
        };
  const options = indices(piles.length).map((value) => ({ value, label: `${value + 1}` }));
  const move = (good: number, to: number): void =>
    onChange(
      piles.map((pile, place) => (place === to ? [...pile, good] : pile.filter((other) => other !== good))),
    );
  return (
    <section aria-label="Cut" className={`panel @container flex flex-col gap-2 p-3 ${className}`}>
      <h2 className="heading px-1 max-wide:sr-only">{name} cuts</h2>
      {/* On a phone the piles stay in sight while the goods scroll under them. */}
      <div className="top-0 z-10 bg-paper [@media(min-height:600px)]:max-wide:sticky">
        <Piles picture={subject.picture(subject.piles(piles), { levels: [level] })} />
      </div>
      <p className="px-1 text-muted">Choose a pile for each good.</p>
      <ul
        className={`relative grid min-h-0 gap-x-5 gap-y-1.5 overflow-y-auto p-1 ${piles.length <= 4 ? '@md:grid-cols-2' : ''}`}
      >
        {goods.map((good) => (
          <li key={good} className="flex items-center gap-2">
            <span className="w-18 shrink-0">
              {facts.good(good)}:{' '}
              <strong className="font-semibold tabular-nums">{facts.worth(agent, [good])}</strong>
            </span>
            <Segments
              label={`Pile for ${facts.good(good)}`}
              className="grow"
              options={options}
              value={places[good]}
              onChange={(to) => move(good, to)}
            />
          </li>
        ))}
      </ul>
    </section>
  );
}
