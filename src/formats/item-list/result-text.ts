import { ALGORITHMS, type AlgorithmKey } from '../../algorithms';
import { areUnequal, type Division, type ItemList } from '../../document/item-list';
import type { Bundle } from '../../engine';
import { listOf } from '../../explain/words';
import type { Checks } from '../../notions';
import { fairnessInWords } from '../../notions/plain-words';

export function bundleText({ items }: ItemList, bundle: Bundle): string {
  const names = bundle.map((item) => items[item]);
  return listOf(names, 'and', Infinity) || 'nothing';
}

/** Who gets what, for a message, with the reason for each group that has been checked. */
export function resultText(
  list: ItemList,
  divisions: readonly Division[],
  algorithm?: AlgorithmKey,
  checks?: ReadonlyMap<Division, Checks>,
): string {
  const groups = divisions.map(({ members, allocation }, place) =>
    [
      divisions.length > 1 ? `Group ${place + 1}` : 'Who gets what',
      ...members.map(({ name, entitlement = 1 }, agent) => {
        const due = areUnequal(members) ? ` (entitlement ${entitlement})` : '';
        return `${name}${due}: ${bundleText(list, allocation[agent])}`;
      }),
      fairnessInWords(checks?.get(divisions[place]) ?? {}, areUnequal(members)),
    ]
      .join('\n')
      .trimEnd(),
  );
  return [...groups, ...(algorithm ? [`Method: ${ALGORITHMS[algorithm].name}`] : [])].join('\n\n');
}
