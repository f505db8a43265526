import { countOf, indices, poolOf, totalValue } from '../../engine';
import type { Proof, ProofStep } from '../../explain/proof';
import { Viewpoint } from '../../explain/viewpoint';
import { levelled, poorestBelowAverage } from '../common/proof-averages';
import { averageOf, held, levelQuantity } from '../common/proof-parts';

function isProportional({ say, agent, own, allocation }: Viewpoint): boolean {
  return own * BigInt(allocation.length) >= totalValue(say.valuations, agent);
}

const propMms: Proof = {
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

export default { 'prop-mms': propMms };
