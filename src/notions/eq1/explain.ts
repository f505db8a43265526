import type { ExplainNotion } from '../common/explain';
import { equityEvidence } from '../eq/explain';
import { eq1 } from './rule';

export default (() => ({
  title: 'Equitable up to one good',
  plainName: 'nearly equally well off',
  definition:
    'By their own values one agent may be better off than another, but not once the best good of her bundle is set aside.',
  evidence: (view) => equityEvidence(view, eq1),
})) satisfies ExplainNotion;
