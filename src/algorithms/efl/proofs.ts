import type { Proof } from '../../explain/proof';
import { interestUnder } from '../../notions/common/proof-parts';
import { efl } from '../../notions/efl/rule';
import { envyCycleSteps } from '../common/proof-envy-cycles';

import { half } from './proof-half';
import { swap } from './proof-swap';

const endsEfl: Proof = {
  title: 'Algorithm 1 ends EFL',
  source: 'Lemma 1',
  about: 'pair',
  next: 'half',
  interest: interestUnder(efl),
  steps: (chosen) => envyCycleSteps('EFL', chosen),
};

export default { swap, efl: endsEfl, half };
