import type { Level } from '../../explain/picture';
import { indices } from '../../engine';
import { bestSplit } from '../../explain/best-split';
import type { Proof, ProofStep } from '../../explain/proof';
import { Viewpoint } from '../../explain/viewpoint';
import { levelled } from '../common/proof-averages';
import {
  averageOf,
  bundleQuantity,
  held,
  interestUnder,
  levelQuantity,
  quantity,
  richest,
  splitPiles,
} from '../common/proof-parts';
import { ef1 } from './rule';

function notBinary(view: Viewpoint): number | undefined {
  const one = view.say.valuations.scales[view.agent];
  return indices(view.owners.length).find((good) => ![0n, one].includes(view.worth([good])));
}

const binary: Proof = {
  title: 'With values of 0 and 1, EF1 implies GMMS',
  source: 'Theorem 2',
  about: 'group',
  interest: interestUnder(ef1),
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

export default { binary };
