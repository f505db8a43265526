import { withoutItem, type ExplainNotion } from '../common/explain';

export default (({ item }, { kind }) => ({
  title: `Envy-free up to any ${{ goods: 'valued good', chores: 'costly chore', mixed: 'item' }[kind]}`,
  plainName: `up to any ${item}`,
  definition: {
    goods:
      'An agent may envy another, but setting aside any one good of that bundle ends her envy. Goods that she values at 0 do not count.',
    chores:
      'An agent may envy another, but setting aside any one of her own chores ends her envy. Chores that cost her 0 do not count.',
    mixed:
      'An agent may envy another, but her envy ends whichever item is set aside: any good of the other’s, or any chore of her own. Items that she values at 0 do not count.',
  }[kind],
  afterSettingAside: withoutItem('any', 'least good above 0', 'lightest chore that costs anything'),
})) satisfies ExplainNotion;
