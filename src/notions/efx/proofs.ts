import { pairProof } from '../common/proof-pairs';
import { goodQuantity, held, restQuantity, takenApart } from '../common/proof-parts';
import { efx } from './rule';

const efxEfl = pairProof('EFX implies EFL', efx, (pair) => {
  const { view, other, theirs, valued } = pair;
  if (valued.length === 1)
    return [
      pair.whole(
        `${theirs} has only one good that ${view.name} values, and EFL lets such a bundle pass.`,
        valued,
      ),
    ];
  const least = valued[valued.length - 1];
  const good = view.say.good(least);
  return [
    pair.whole(
      `EFL asks for a good of ${theirs} to set aside, so that neither it nor the rest beats ${view.name}’s line. Try the least valued one, ${good}.`,
      [least],
    ),
    pair.setAside(least, 'By EFX, the rest does not pass the line.', 'EFX'),
    {
      text: `The rest has another good, at least as large as ${good}. So ${good} does not pass it either: that is EFL.`,
      picture: view.picture([view.bundle(view.agent), ...takenApart(view, other, least)]),
      shows: [[goodQuantity(view, least), '≤', restQuantity(view, other, least), '≤', held(view)]],
    },
  ];
});

export default { 'efx-efl': efxEfl };
