import type { ExplainNotion } from '../common/explain';

export default (() => ({
  title: 'Envy-free up to one less-preferred good',
  plainName: 'up to a lesser good',
  definition:
    'Any envy ends once one good is set aside, and that good is worth no more to the envious agent than her own bundle. A bundle with only one good that she values always passes.',
  afterSettingAside({ say, name, amount }, { holds, own, clause }, { good, item, rest }) {
    if (clause === 'single')
      return `But only one good in it, ${say.good(good)}, is worth anything to ${name}, and such a bundle always passes.`;
    return holds
      ? `Without ${item} it is worth ${amount(rest)}, and neither that rest nor the good beats ${amount(own)}.`
      : `No good can be set aside so that neither it nor the rest beats ${amount(own)}; the nearest miss is ${item}, which leaves ${amount(rest)}.`;
  },
})) satisfies ExplainNotion;
