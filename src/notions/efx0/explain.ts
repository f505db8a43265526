import { withoutItem, type ExplainNotion } from '../common/explain';

export default (({ item }, { inCosts }) => ({
  title: `Envy-free up to any ${item} at all`,
  plainName: `up to any ${item} at all`,
  definition: inCosts
    ? 'An agent may envy another, but setting aside any one of her own chores ends her envy, even one that costs her 0.'
    : 'An agent may envy another, but setting aside any one good of that bundle ends her envy, even a good that she values at 0.',
  afterSettingAside: withoutItem('any', 'least good', 'lightest chore'),
})) satisfies ExplainNotion;
