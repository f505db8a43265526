// Goods to put in places: the piles of a split, or the agents' bundles. A good is dragged to its place, or pressed
// for a menu of the places. A press never moves it, since a lesson judges every move.

import type { ReactElement } from 'react';
import { NOBODY, without, type Allocation, type Bundle, type Instance } from '../../../engine';
import type { Pile } from '../../../explain/picture';
import type { Viewpoint } from '../../../explain/viewpoint';
import { AgentBadge } from '../../kit/AgentBadge';
import { Button } from '../../kit/Button';
import { showMenu, type OpenMenu } from '../../kit/overlay';
import type { ValueTableProps } from '../ValueTable';
import { Goods } from './Goods';
import type { Widget } from './Widget';

export interface Arranging {
  readonly instance: Instance;
  /** One for each pile. A place with a holder is marked by her badge, and any other by its number. */
  readonly places: readonly Pick<Pile, 'label' | 'holder'>[];
  readonly piles: Allocation;
  readonly onChange: (piles: Allocation) => void;
}

/** The places are the agents' bundles. */
export function allocating(
  instance: Instance,
  piles: Allocation,
  onChange: Arranging['onChange'],
): Arranging {
  return { instance, places: instance.agents.map((label, holder) => ({ label, holder })), piles, onChange };
}

/** NOBODY for a good in the pool. */
const placeOf = ({ piles }: Arranging, good: number): number =>
  piles.findIndex((pile) => pile.includes(good));

function move({ piles, onChange }: Arranging, good: number, place: number): void {
  onChange(
    piles.map((pile, each) => (each === place ? [...without(pile, good), good] : without(pile, good))),
  );
}

function markOf({ instance, places }: Arranging, place: number): ReactElement {
  const { holder } = places[place];
  return (
    <span aria-hidden className="inline-flex">
      {holder === undefined ? (
        <span
          data-mark={place + 1}
          className="grid size-4.5 place-items-center rounded-full bg-ink text-[10px] leading-none font-bold text-paper before:content-[attr(data-mark)]"
        />
      ) : (
        <AgentBadge names={instance.agents} agent={holder} hideName />
      )}
    </span>
  );
}

function showPlaces(arranging: Arranging, good: number, anchor: OpenMenu['anchor']): void {
  const label = `Move ${arranging.instance.goods[good]} to`;
  const entries = arranging.places.map((each, place) => ({
    label: (
      <span className="flex items-center gap-2">
        {markOf(arranging, place)}
        {each.label}
      </span>
    ),
    disabled: place === placeOf(arranging, good),
    run: () => move(arranging, good, place),
  }));
  showMenu({ label, anchor, entries: [label, ...entries] });
}

export function arrangeInPicture(arranging: Arranging): Widget['actions'] {
  return {
    onGood: (good, anchor) => showPlaces(arranging, good, anchor),
    onDrop: (good, place) => move(arranging, good, place),
  };
}

/** A button for each good, with one agent's value for it. */
export function arrangeByButtons(arranging: Arranging, view: Viewpoint, goods: Bundle): ReactElement {
  const { places, piles } = arranging;
  return (
    <>
      <Goods
        view={view}
        goods={goods}
        whereIs={(good) => places[placeOf(arranging, good)]?.label}
        markOf={(good) => markOf(arranging, placeOf(arranging, good))}
        onPress={(good, anchor) => showPlaces(arranging, good, anchor)}
      />
      <p role="status" aria-label="Totals" className="sr-only">
        {piles.map((pile, place) => `${places[place].label}: ${view.amount(view.worth(pile))}.`).join(' ')}
      </p>
    </>
  );
}

/** Each column is a group of radio buttons, so Tab goes from good to good and the arrows choose its holder. */
export function arrangeInTable(arranging: Arranging): ValueTableProps {
  const { instance, piles } = arranging;
  return {
    instance,
    allocation: piles,
    cell: (agent, good, value) => (
      <span className="relative mx-px grid min-h-8.5 place-items-center rounded-md bg-wash @3xl:min-h-10">
        <span aria-hidden>{value}</span>
        <input
          type="radio"
          name={`holder of ${good}`}
          aria-label={`${instance.goods[good]} to ${instance.agents[agent]}, ${instance.values[agent][good]}`}
          checked={piles[agent].includes(good)}
          onChange={() => move(arranging, good, agent)}
          className="absolute inset-0 size-full cursor-pointer appearance-none rounded-md border border-transparent -outline-offset-1 hover:border-accent"
        />
      </span>
    ),
  };
}

/** A row of buttons for a table whose cells are taken by fields. */
export function arrangeInRow(arranging: Arranging): ReactElement {
  return (
    <tr className="border-t">
      <th scope="row" className="text-left text-[0.82em] font-medium text-muted">
        Goes to
      </th>
      {arranging.instance.goods.map((name, good) => {
        const place = placeOf(arranging, good);
        return (
          <td key={name} className="px-0 pt-1">
            <Button
              aria-haspopup="menu"
              aria-label={`${name} goes to ${arranging.places[place]?.label ?? 'nobody yet'}`}
              className="w-9 px-0!"
              onClick={({ currentTarget }) => showPlaces(arranging, good, currentTarget)}
            >
              {place === NOBODY ? '?' : markOf(arranging, place)}
            </Button>
          </td>
        );
      })}
    </tr>
  );
}
