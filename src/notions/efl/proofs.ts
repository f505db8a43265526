import type { PilesPicture } from '../../explain/picture';
import type { ProofStep } from '../../explain/proof';
import { Viewpoint } from '../../explain/viewpoint';
import { pairProof } from '../common/proof-pairs';
import { goodQuantity, held, pairUnder, restQuantity, takenApart } from '../common/proof-parts';
import { efl } from './rule';

/** The step that breaks where an argument needs EFL. The picture shows the other's bundle apart, with this good aside. */
export function notEfl(view: Viewpoint, other: number, aside: number, picture: PilesPicture): ProofStep {
  const over = view.worth([aside]) > view.own ? goodQuantity(view, aside) : restQuantity(view, other, aside);
  return {
    text: `The argument needs EFL, which fails here: ${view.say.agent(other)}’s bundle does not come apart into one good and a rest that are each worth at most ${view.amount(view.own)}.`,
    picture,
    shows: [[over, '>', held(view)]],
    breaks: true,
  };
}

const eflEf1 = pairProof('EFL implies EF1', efl, (pair) => {
  const { view, other, theirs, valued } = pair;
  const { holds, good } = pairUnder(efl, view, other);
  const aside = good ?? valued[0];
  const name = view.say.good(aside);
  if (!holds)
    return [
      notEfl(view, other, aside, view.picture([view.bundle(view.agent), ...takenApart(view, other, aside)])),
    ];
  const reason =
    valued.length === 1
      ? `${name} is the only good in it that ${view.name} values`
      : `EFL supplies one, and a small one at that: ${name}`;
  return [
    pair.whole(`EF1 asks for some good of ${theirs} whose removal ends any envy. ${reason}.`, [aside]),
    pair.setAside(
      aside,
      `Without ${name}, the rest does not pass ${view.name}’s line. That is all that EF1 asks.`,
      'EFL',
    ),
  ];
});

export default { 'efl-ef1': eflEf1 };
