import type { Proof } from '../../explain/proof';
import { interestUnder } from '../../notions/common/proof-parts';
import { ef1 } from '../../notions/ef1/rule';
import { envyCycleSteps } from '../common/proof-envy-cycles';

const endsEf1: Proof = {
  title: 'Growing only unenvied bundles gives EF1',
  about: 'pair',
  next: 'swap',
  interest: interestUnder(ef1),
  steps: (chosen) => envyCycleSteps('EF1', chosen),
};

export default { ef1: endsEf1 };
