import { ALGORITHMS, type AlgorithmKey } from '../../algorithms';
import { areUnequal, type Division, type Poll } from '../../document/poll';
import type { Bundle } from '../../engine';
import { listOf } from '../../explain/words';
import type { Checks } from '../../notions';
import { fairnessInWords } from '../../notions/plain-words';

export function bundleText({ items }: Poll, bundle: Bundle): string {
  return (
    listOf(
      bundle.map((item) => items[item]),
      'and',
      Infinity,
    ) || 'nothing'
  );
}

/** Who gets what, for a message, with the reason for each group that has been checked. */
export function resultText(
  poll: Poll,
  divisions: readonly Division[],
  algorithm?: AlgorithmKey,
  checks?: ReadonlyMap<Division, Checks>,
): string {
  const groups = divisions.map(({ members, allocation }, place) =>
    [
      divisions.length > 1 ? `Group ${place + 1}` : 'Who gets what',
      ...members.map(({ name, entitlement = 1 }, agent) => {
        const due = areUnequal(members) ? ` (entitlement ${entitlement})` : '';
        return `${name}${due}: ${bundleText(poll, allocation[agent])}`;
      }),
      fairnessInWords(checks?.get(divisions[place]) ?? {}, areUnequal(members)),
    ]
      .join('\n')
      .trimEnd(),
  );
  return [...groups, ...(algorithm ? [`Method: ${ALGORITHMS[algorithm].name}`] : [])].join('\n\n');
}
