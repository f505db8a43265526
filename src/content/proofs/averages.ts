import { countOf, indices, poolOf, totalValue, type Bundle } from '../../engine';
import { bestSplit } from '../pictures/best-split';
import type { Level, Pile, PilesPicture } from '../pictures/picture';
import { Viewpoint } from '../pictures/viewpoint';
import {
  averageOf,
  bundleQuantity,
  splitName,
  splitPiles,
  held,
  interestUnder,
  levelQuantity,
  poolLeft,
  quantity,
  richest,
} from './parts';
import type { Proof, ProofStep } from './proof';

// The arguments that bound a share by an average: the poorest pile of a split never beats it.

function levelled(view: Viewpoint, piles: readonly Pile[], levels: readonly Level[]): PilesPicture {
  return view.grouped([{ piles, levelled: true }], { levels: [...levels, averageOf(view, piles)] });
}

/** That she envies nobody in the group, and so holds at least its average; or the envy that breaks it. */
function aboveAverage(view: Viewpoint, group: readonly number[]): ProofStep[] {
  const { say, name, own, amount } = view;
  const top = richest(view, group);
  if (view.worth(view.allocation[top]) > own) {
    const text = `The argument needs ${name} to envy nobody, but ${say.agent(top)}’s bundle rises above ${name}’s line. This allocation is not EF.`;
    const picture = view.picture(view.bundles(group, [top]));
    return [{ text, picture, shows: [[bundleQuantity(view, top), '>', held(view)]], breaks: true }];
  }
  const bundles = view.bundles(group);
  return [
    {
      text: `${name} holds ${amount(own)} and envies nobody here, so no bundle rises above ${name}’s line.`,
      picture: view.picture(bundles),
    },
    {
      text: 'Level the bundles, as if goods could be poured. None was above the line, so their average is not either.',
      picture: levelled(view, bundles, [view.ownLevel]),
      shows: [[levelQuantity(view, averageOf(view, bundles)), '≤', held(view)]],
    },
  ];
}

function poorestBelowAverage(
  view: Viewpoint,
  goods: Bundle,
  pileCount: number,
  conclusion: string,
): ProofStep {
  const split = bestSplit(view, goods, pileCount);
  const piles = splitPiles(view, split.partition);
  const average = averageOf(view, piles);
  return {
    text: `Piles of these goods cannot all beat the average, as ${splitName(view, split)} shows. ${conclusion}`,
    picture: view.picture(piles, { levels: [view.ownLevel, average] }),
    shows: [
      [quantity(view, 'poorest pile', split.poorest), '≤', levelQuantity(view, average), '≤', held(view)],
    ],
  };
}

export const efGmms: Proof = {
  title: 'EF implies GMMS',
  source: 'Proposition 1',
  about: 'group',
  interest: interestUnder('ef'),
  steps({ view, others }) {
    const group = [view.agent, ...others];
    const start = aboveAverage(view, group);
    if (start[0].breaks) return start;
    const conclusion = `So no split in this group gives ${view.name} more. If nobody envies, that goes for everyone in every group: GMMS.`;
    return [...start, poorestBelowAverage(view, view.goodsOf(group), group.length, conclusion)];
  },
};

export const efProp: Proof = {
  title: 'EF implies PROP',
  about: 'agent',
  interest: interestUnder('ef'),
  steps({ view }) {
    const count = view.allocation.length;
    const start = aboveAverage(view, indices(count));
    if (start[0].breaks) return start;
    const level: Level = { ...averageOf(view, view.bundles()), label: `1/${count} of all` };
    return [
      ...start,
      poolLeft(view) ?? {
        text: `The bundles hold all the goods, so their average is 1/${count} of the whole. ${view.name} holds at least that: PROP.`,
        picture: view.picture(view.bundles(undefined, [view.agent]), { levels: [view.ownLevel, level] }),
        shows: [[levelQuantity(view, level), '≤', held(view)]],
      },
    ];
  },
};

function isProportional({ say, agent, own, allocation }: Viewpoint): boolean {
  return own * BigInt(allocation.length) >= totalValue(say.valuations, agent);
}

export const propMms: Proof = {
  title: 'PROP implies MMS',
  about: 'agent',
  interest: (view) => (isProportional(view) ? 0 : 1),
  steps({ view }) {
    const { name, allocation, owners } = view;
    const count = allocation.length;
    const pool = poolOf(owners);
    const bundles = view.bundles();
    const piles = bundles.with(-1, { ...bundles[count - 1], goods: [...bundles[count - 1].goods, ...pool] });
    const part = levelQuantity(view, averageOf(view, piles));
    const level = `Level all the goods over ${countOf(count, 'pile')}, as if they could be poured.`;
    const start: ProofStep = {
      text: `PROP gives ${name} at least 1/${count} of all the goods. Could a split into ${countOf(count, 'pile')} give more?`,
      picture: view.picture(bundles, pool.length > 0 ? { pool } : {}),
    };
    const picture = levelled(view, piles, [view.ownLevel]);
    if (!isProportional(view)) {
      const text = `${level} The argument needs ${name} to hold that much, but PROP fails here.`;
      return [start, { text, picture, shows: [[part, '>', held(view)]], breaks: true }];
    }
    return [
      start,
      {
        text: `${level} That average is the 1/${count} that ${name} is sure of.`,
        picture,
        shows: [[part, '≤', held(view)]],
      },
      poorestBelowAverage(
        view,
        indices(owners.length),
        count,
        `So ${name} holds at least the maximin share: MMS.`,
      ),
    ];
  },
};

function notBinary(view: Viewpoint): number | undefined {
  const one = view.say.valuations.scales[view.agent];
  return indices(view.owners.length).find((good) => ![0n, one].includes(view.worth([good])));
}

export const binary: Proof = {
  title: 'With values of 0 and 1, EF1 implies GMMS',
  source: 'Theorem 2',
  about: 'group',
  interest: interestUnder('ef1'),
  steps({ view, others }) {
    const { say, agent, name, own, amount } = view;
    const group = [agent, ...others];
    const bundles = view.bundles(group);
    const odd = notBinary(view);
    if (odd !== undefined) {
      const text = `The argument counts goods, so it needs every value to be 0 or 1. But ${say.good(odd)} is worth ${amount(view.worth([odd]))} to ${name}.`;
      return [{ text, picture: view.picture(bundles, { litGoods: [odd] }), breaks: true }];
    }
    const limit: Level = { label: 'one more', kind: 'limit', units: own + 1n };
    const levels = [view.ownLevel, limit];
    const top = richest(view, group);
    const [tallest, more] = [bundleQuantity(view, top), levelQuantity(view, limit)];
    const start: ProofStep = {
      text: `Each good is worth 1 or 0 to ${name}, so a pile’s height just counts the wanted goods. ${name} holds ${amount(own)}.`,
      picture: view.picture(bundles),
    };
    const picture = view.picture(view.bundles(group, [top]), { levels });
    if (view.worth(view.allocation[top]) > limit.units) {
      const text = `The argument needs EF1, which allows a bundle only one good more than that. ${say.agent(top)}’s has more.`;
      return [start, { text, picture, shows: [[tallest, '>', more]], breaks: true }];
    }
    const split = bestSplit(view, view.goodsOf(group), group.length);
    const average = averageOf(view, bundles);
    const poorest = quantity(view, 'poorest pile', split.poorest);
    return [
      start,
      {
        text: 'Under EF1, setting aside one good ends any envy. So no bundle has more than one good over the line.',
        picture,
        shows: [[tallest, '≤', more]],
      },
      {
        text: `Level the bundles. None has more than ${more.text}, and ${name}’s has fewer, so the average falls short of ${more.text}.`,
        picture: levelled(view, bundles, [limit]),
        shows: [[levelQuantity(view, average), '<', more]],
      },
      {
        text: `There are too few goods to put ${more.text} in every pile. In any split some pile has at most ${amount(own)}, which ${name} already holds. Under EF1, that goes for every group: GMMS.`,
        picture: view.picture(splitPiles(view, split.partition), { levels }),
        shows: [[poorest, '≤', held(view)]],
      },
    ];
  },
};
