import { without } from '../../engine';
import type { PilesPicture } from '../../explain/picture';
import type { Proof, ProofStep } from '../../explain/proof';
import { pairProof, ProofPair } from '../common/proof-pairs';
import { held, quantity } from '../common/proof-parts';
import { efx } from '../efx/rule';

function moveOneGood(pair: ProofPair): ProofStep[] {
  const { view, other, theirs, valued } = pair;
  const { name, own, amount, allocation, agent } = view;
  const least = valued[valued.length - 1];
  const good = view.say.good(least);
  const piles = [
    view.bundle(agent, { label: 'Pile 1', goods: [...view.sorted(allocation[agent]), least] }),
    view.bundle(other, { label: 'Pile 2', goods: view.sorted(without(allocation[other], least)) }),
  ];
  const lighting = (lit: number): PilesPicture =>
    view.picture(piles.with(lit, { ...piles[lit], tone: 'lit' }), { litGoods: [least] });
  const second = quantity(view, 'Pile 2', view.worth(piles[1].goods));
  const fails = pair.enviedWithout(least);
  return [
    pair.whole(
      `EFX says that without any one valued good, even the least, ${theirs} does not beat ${name}’s ${amount(own)}. The least is ${good}.`,
      [least],
    ),
    {
      text: `Let ${name} pool with ${view.say.agent(other)}, and move just ${good} across. The first pile now beats what ${name} holds.`,
      picture: lighting(0),
      shows: [[quantity(view, 'Pile 1', view.worth(piles[0].goods)), '>', held(view)]],
    },
    {
      text: fails
        ? `So does the second, which is ${theirs} without ${good}. So PMMS and GMMS fail here, by the very good that breaks EFX.`
        : `PMMS, and so GMMS, allows no split where both piles beat it. So the second cannot, and that is ${theirs} without ${good}: just what EFX asks.`,
      picture: lighting(1),
      shows: [[second, fails ? '>' : '≤', held(view)]],
      breaks: fails,
    },
  ];
}

const pmmsEfx: Proof = {
  ...pairProof('GMMS, and even PMMS, implies EFX', efx, moveOneGood),
  source: 'Proposition 1',
};

export default { 'pmms-efx': pmmsEfx };
