import type { Level } from '../../explain/picture';
import { indices } from '../../engine';
import type { Proof, ProofStep } from '../../explain/proof';
import { Viewpoint } from '../../explain/viewpoint';
import { levelled, poorestBelowAverage } from '../common/proof-averages';
import { pairProof } from '../common/proof-pairs';
import {
  averageOf,
  bundleQuantity,
  held,
  interestUnder,
  levelQuantity,
  poolLeft,
  richest,
} from '../common/proof-parts';
import { ef } from './rule';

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

const efGmms: Proof = {
  title: 'EF implies GMMS',
  source: 'Proposition 1',
  about: 'group',
  interest: interestUnder(ef),
  steps({ view, others }) {
    const group = [view.agent, ...others];
    const start = aboveAverage(view, group);
    if (start[0].breaks) return start;
    const conclusion = `So no split in this group gives ${view.name} more. If nobody envies, that goes for everyone in every group: GMMS.`;
    return [...start, poorestBelowAverage(view, view.goodsOf(group), group.length, conclusion)];
  },
};

const efProp: Proof = {
  title: 'EF implies PROP',
  about: 'agent',
  interest: interestUnder(ef),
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

const efEfx0 = pairProof('EF implies EFX0', ef, (pair) => {
  const { view, other, theirs } = pair;
  const bundle = view.sorted(view.allocation[other]);
  const least = bundle[bundle.length - 1];
  const whole = bundleQuantity(view, other);
  if (view.worth(bundle) > view.own) {
    const text = `The argument needs EF, which fails here: ${view.name} envies ${theirs}.`;
    return [{ ...pair.whole(text), shows: [[whole, '>', held(view)]], breaks: true }];
  }
  return [
    {
      ...pair.whole(`${view.name} does not envy ${theirs} to begin with.`),
      shows: [[whole, '≤', held(view)]],
    },
    pair.setAside(
      least,
      `Setting aside any good, even ${view.say.good(least)}, cannot make it taller. That is EFX0.`,
      'EF',
    ),
  ];
});

export default { 'ef-gmms': efGmms, 'ef-prop': efProp, 'ef-efx0': efEfx0 };
