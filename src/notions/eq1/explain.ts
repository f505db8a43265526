import type { ExplainNotion } from '../common/explain';

export default (() => ({
  title: 'Equitable up to one good',
  plainName: 'nearly equally well off',
  definition:
    'By their own values one agent may be better off than another, but not once the best good of her bundle is set aside.',
  evidenceFrom: 'eq',
})) satisfies ExplainNotion;
