import { useId, type ReactElement } from 'react';
import { fromOwners, NOBODY } from '../../../engine';
import { ExerciseTable } from './ExerciseTable';
import type { Editing } from './editor';

/** Each column is a group of radio buttons, so Tab goes from item to item and the arrows choose its holder. */
export function AllocationTable({
  exercise: { instance },
  answer,
  onChange,
}: Editing<'allocate'>): ReactElement {
  const id = useId();
  const owners = answer.owners ?? instance.goods.map(() => NOBODY);
  return (
    <ExerciseTable
      instance={instance}
      allocation={fromOwners(owners, instance.agents.length)}
      cell={(agent, good, value) => (
        <span className="relative mx-px grid min-h-8.5 place-items-center @3xl:min-h-10 rounded-md bg-wash">
          <span aria-hidden>{value}</span>
          <input
            type="radio"
            name={`${id} ${good}`}
            aria-label={`${instance.goods[good]} to ${instance.agents[agent]}, ${instance.values[agent][good]}`}
            checked={owners[good] === agent}
            onChange={() => onChange({ owners: owners.with(good, agent) })}
            className="absolute inset-0 size-full cursor-pointer appearance-none rounded-md border border-transparent -outline-offset-1 hover:border-accent"
          />
        </span>
      )}
    />
  );
}
