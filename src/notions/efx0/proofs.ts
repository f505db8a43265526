import { pairProof } from '../common/proof-pairs';
import { efx0 } from './rule';

const efx0Efx = pairProof('EFX0 implies EFX', efx0, (pair) => {
  const { view, other, theirs, valued } = pair;
  const bundle = view.sorted(view.allocation[other]);
  const [least, leastValued] = [bundle, valued].map((goods) => goods[goods.length - 1]);
  return [
    pair.whole(
      `EFX0 says that setting aside any good of ${theirs} ends ${view.name}’s envy, even a good that is worth 0.`,
    ),
    pair.setAside(
      least,
      `The hardest test is the least good of all, ${view.say.good(least)}, and it passes.`,
      'EFX0',
    ),
    pair.setAside(
      leastValued,
      `EFX asks the same of only the goods that ${view.name} values, from ${view.say.good(leastValued)} up. Each takes at least as much away.`,
      'EFX0',
    ),
  ];
});

export default { 'efx0-efx': efx0Efx };
