import type { ReactElement } from 'react';
import {
  splitPicture,
  ownersOf,
  pileLabel,
  pilesOf,
  type Split,
} from '../../../content/exercises/kinds/splits';
import { splitOfGroup } from '../../../content/exercises/kinds/group';
import { splitOfShare } from '../../../content/exercises/kinds/share';
import type { Level } from '../../../explain/picture';
import { indices, NOBODY, without, type Owners } from '../../../engine';
import { AgentBadge } from '../../kit/AgentBadge';
import { Goods } from '../piles/Goods';
import { AgentChoices } from './Choices';
import type { Editing, Editor } from './editor';

function splitEditor(
  split: Split,
  owners: Owners | undefined,
  levels: readonly Level[],
  onChange: (owners: Owners) => void,
): Editor {
  const { view, group, items } = split;
  const piles = pilesOf(split, owners);
  const pileOf = (item: number): number => piles.findIndex((pile) => pile.includes(item));
  const put = (item: number, pile: number): void =>
    onChange(ownersOf(split, piles).with(item, group[pile] ?? NOBODY));
  const places = piles.map((_, pile) => pileLabel(split, pile));
  const press = (item: number): void => put(item, (pileOf(item) + 1) % piles.length);
  const markOf = (item: number): ReactElement =>
    view.say.valuations.weights ? (
      <AgentBadge names={view.instance.agents} agent={group[pileOf(item)]} hideName />
    ) : (
      <span className="grid size-4 place-items-center rounded-full bg-ink text-[10px] leading-none font-bold text-paper">
        {pileOf(item) + 1}
      </span>
    );
  return {
    picture: splitPicture(split, piles, levels),
    actions: { onGood: press, onDrop: put },
    controls: (
      <>
        <p className="px-0.5 text-[0.93em]">{`Press a ${view.say.words.item} to move it to the next pile.`}</p>
        <Goods
          view={view}
          goods={items}
          whereIs={(item) => places[pileOf(item)]}
          markOf={markOf}
          onPress={press}
        />
        <p role="status" aria-label="Totals" className="sr-only">
          {piles.map((pile, place) => `${places[place]}: ${view.amount(view.worth(pile))}.`).join(' ')}
        </p>
      </>
    ),
  };
}

/** The buttons show her values, so it needs no table. */
export function shareEditor({ exercise, answer, onChange }: Editing<'share'>): Editor {
  return {
    ...splitEditor(splitOfShare(exercise), answer.owners, [], (owners) => onChange({ owners })),
    table: null,
  };
}

export function groupEditor({
  exercise,
  answer: { group = [], owners },
  onChange,
}: Editing<'group'>): Editor {
  const split = splitOfGroup(exercise, group);
  const { instance, agent, owners: held, ownLevel } = split.view;
  const editor =
    group.length > 0
      ? splitEditor(split, owners, [ownLevel], (next) => onChange({ group, owners: next }))
      : null;
  // A new group's piles start as its bundles.
  const toggle = (other: number): void => {
    const next = group.includes(other) ? without(group, other) : [...group, other];
    onChange({
      group: next,
      owners: held.map((holder) => (holder === agent || next.includes(holder) ? holder : NOBODY)),
    });
  };
  return {
    ...editor,
    controls: (
      <>
        <AgentChoices
          label="Pool with"
          names={instance.agents}
          options={without(indices(instance.agents.length), agent)}
          chosen={group}
          onPress={toggle}
        />
        {editor?.controls}
      </>
    ),
  };
}
