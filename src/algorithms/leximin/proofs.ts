import { efx } from '../../notions/efx/rule';
import {
  compare,
  compareIntegers,
  fromUnits,
  indices,
  without,
  type Allocation,
  type Rational,
} from '../../engine';
import { bestSplit } from '../../explain/best-split';
import type { PilesPicture } from '../../explain/picture';
import { Viewpoint } from '../../explain/viewpoint';
import { interestUnder, quantity } from '../../notions/common/proof-parts';
import type { Case, Proof, ProofStep, Quantity } from '../../explain/proof';

const MAX_LISTED = 8;

/** The bundles from the poorest up, with their values as a list. */
function linedUp(
  view: Viewpoint,
  allocation: Allocation,
): { order: number[]; values: bigint[]; list: string } {
  const worth = (holder: number): bigint => view.worth(allocation[holder]);
  const order = indices(allocation.length).sort((a, b) => compareIntegers(worth(a), worth(b)));
  const values = order.map(worth);
  const shown = values.slice(0, MAX_LISTED).map((units) => view.amount(units));
  return { order, values, list: shown.join(', ') + (values.length > MAX_LISTED ? ', …' : '') };
}

function disagreement({ view: { say, instance, agent, name } }: Case): string | null {
  const valueOf = (viewer: number, good: number): Rational =>
    fromUnits(say.valuations, viewer, say.valuations.units[viewer][good]);
  for (const other of indices(instance.agents.length)) {
    const good = instance.goods.findIndex(
      (_, each) => compare(valueOf(agent, each), valueOf(other, each)) !== 0,
    );
    if (good >= 0)
      return `${say.good(good)} is worth ${say.worth(agent, [good])} to ${name} and ${say.worth(other, [good])} to ${say.agent(other)}`;
  }
  return null;
}

function steps(chosen: Case): ProofStep[] {
  const { view, others } = chosen;
  const { say, instance, allocation, amount } = view;
  const members = [view.agent, ...others];
  const differs = disagreement(chosen);
  if (differs) {
    const text = `The argument needs everyone to agree on what each pile is worth. But ${differs}.`;
    return [{ text, picture: view.picture(view.bundles(members)), breaks: true }];
  }
  const start = linedUp(view, allocation);
  const group = start.order.filter((holder) => members.includes(holder));
  const [poorest] = group;
  const picture = (bundles: Allocation, lit: boolean, line = bundles): PilesPicture => {
    const seen = new Viewpoint(instance, bundles, view.agent);
    const piles = linedUp(view, bundles).order.map((holder) =>
      seen.bundle(holder, { tone: lit && !members.includes(holder) ? 'faded' : undefined }),
    );
    const [lowest] = linedUp(view, line).order.filter((holder) => members.includes(holder));
    const level = {
      label: `${say.agent(lowest)} ${line === bundles ? 'holds' : 'held'}`,
      units: view.worth(line[lowest]),
    };
    return seen.picture(piles, { levels: lit ? [level] : [] });
  };
  const handOut = (from: Allocation, to: Allocation): ProofStep => {
    const [before, after] = [from, to].map((bundles) => linedUp(view, bundles));
    const place = before.values.findIndex((units, index) => units !== after.values[index]);
    const entry = (label: string, values: bigint[]): Quantity =>
      quantity(view, `entry ${place + 1} ${label}`, values[place]);
    return {
      text: `Hand that split out. The whole group ends above its old poorest, and nobody else changes. The list rises from ${before.list} to ${after.list}.`,
      picture: picture(to, true, from),
      shows: [[entry('before', before.values), '<', entry('after', after.values)]],
    };
  };

  const floor = view.worth(allocation[poorest]);
  const split = bestSplit(view, view.goodsOf(group), group.length);
  const opening: ProofStep[] = [
    {
      text: `Everyone agrees on the values, so line the bundles up from the poorest: ${start.list}. Leximin makes this list as high as it can be, read from the left.`,
      picture: picture(allocation, false),
    },
    {
      text: `Take the group of ${say.agents(group)}. A complaint is a split of its goods with every pile above ${say.agent(poorest)}’s ${amount(floor)}.${split.poorest > floor ? ' Here there is one.' : ''}`,
      picture: picture(allocation, true),
    },
  ];
  if (split.poorest > floor) {
    const better = allocation.map((bundle, holder) => split.partition[group.indexOf(holder)] ?? bundle);
    const text =
      'So this allocation was not leximin. Every complaint raises the list like that, and the leximin list cannot rise. So the leximin allocation is GMMS.';
    return [...opening, handOut(allocation, better), { text, picture: picture(better, false), breaks: true }];
  }
  const end: ProofStep = {
    text: 'Any such split, once handed out, would raise the list. The leximin list cannot rise, so it leaves no group a complaint: it is GMMS.',
    picture: picture(allocation, false),
  };
  // The least harm that leaves someone below the group's poorest.
  const taker = group[group.length - 1];
  const harm = without(group, taker)
    .flatMap((giver) =>
      view
        .valued(allocation[giver])
        .map((moved) => ({ giver, moved, left: view.worth(without(allocation[giver], moved)) })),
    )
    .filter(({ left }) => left < floor)
    .sort((a, b) => compareIntegers(b.left, a.left))
    .at(0);
  if (!harm) return [...opening, end];
  const { giver, moved } = harm;
  const spoilt = allocation
    .with(giver, without(allocation[giver], moved))
    .with(taker, [...allocation[taker], moved]);
  return [
    ...opening,
    {
      text: `To see what a complaint does, make one: give ${say.good(moved)} to ${say.agent(taker)}. Now ${say.agent(giver)} has a better split, the one we started from.`,
      picture: picture(spoilt, true),
    },
    handOut(spoilt, allocation),
    end,
  ];
}

const identical: Proof = {
  title: 'With identical values, leximin is GMMS',
  source: 'Theorem 3',
  about: 'group',
  interest: interestUnder(efx),
  steps,
};

export default { identical };
