import { modelOf, type Setting } from '../engine';
import { vocabularyOf } from '../explain/vocabulary';
import { listOf } from '../explain/words';
import type { ExplainNotion, NotionText } from './common/explain';
import type { NotionRule } from './common/rule';
import { NOTIONS, type NotionKey } from './list';

const EXPLANATIONS = import.meta.glob<ExplainNotion>(['./*/explain.ts', '!./common/*'], {
  eager: true,
  import: 'default',
});

/** What entitlements add to a definition. */
const WITH_ENTITLEMENTS: Partial<Record<NotionRule['kind'], string>> = {
  envy: ' Bundles are compared per unit of their holders’ entitlements.',
  share: ' Each pile is for one agent, and is compared per unit of that agent’s entitlement.',
};

export function notionText(
  key: NotionKey,
  setting: Setting = 'goods',
): NotionText & { readonly name: string } {
  const [model, { name, kind }] = [modelOf(setting), NOTIONS[key]];
  const text = EXPLANATIONS[`./${key}/explain.ts`](vocabularyOf(model), model);
  return { ...text, name, definition: text.definition + ((model.weighted && WITH_ENTITLEMENTS[kind]) || '') };
}

/** "EF, PROP and MMS". */
export function namesOf(keys: readonly NotionKey[], joiner = 'and'): string {
  const names = keys.map((key) => NOTIONS[key].name);
  return listOf(names, joiner, Infinity);
}
