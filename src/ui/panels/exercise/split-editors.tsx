import {
  splitPicture,
  ownersOf,
  pileLabel,
  pilesOf,
  type Split,
} from '../../../content/exercises/kinds/splits';
import { splitOfGroup } from '../../../content/exercises/kinds/group';
import { splitOfShare } from '../../../content/exercises/kinds/share';
import type { Level } from '../../../content/pictures/picture';
import { indices, NOBODY, without, type Owners } from '../../../engine';
import type { OpenMenu } from '../../kit/overlay';
import { Goods } from '../piles/Goods';
import { askWhere } from '../piles/ask-where';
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
  const press = (item: number, anchor: OpenMenu['anchor']): void =>
    askWhere(
      { name: view.instance.goods[item], places, from: pileOf(item), put: (pile) => put(item, pile) },
      anchor,
    );
  return {
    picture: splitPicture(split, piles, levels),
    actions: { onGood: press, onDrop: put },
    controls: <Goods view={view} goods={items} whereIs={(item) => places[pileOf(item)]} onPress={press} />,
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
