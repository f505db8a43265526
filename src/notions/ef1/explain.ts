import { withoutItem, type ExplainNotion } from '../common/explain';

export default (({ item }, { kind }) => ({
  title: `Envy-free up to one ${item}`,
  plainName: `up to one ${item}`,
  definition: {
    goods: 'An agent may envy another, but setting aside the best good in that bundle ends her envy.',
    chores: 'An agent may envy another, but setting aside the costliest of her own chores ends her envy.',
    mixed:
      'An agent may envy another, but her envy ends once some one item is set aside: a good of the other’s, or a chore of her own.',
  }[kind],
  afterSettingAside: withoutItem('one', 'best good', 'worst chore'),
})) satisfies ExplainNotion;
