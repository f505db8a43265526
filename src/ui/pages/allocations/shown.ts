import type { AlgorithmKey } from '../../../algorithms';
import { algorithmText } from '../../../algorithms/explanations';
import { allocateByHand } from '../../../document/edits';
import { isOpen, type Allocation, type Setting } from '../../../engine';
import type { Holds, NotionKey } from '../../../notions';
import { mainWorkspace, openInExplore } from '../../../state/app';
import type { Comparison } from '../../../state/comparison';

/** An allocation that is pointed at. */
export interface Shown {
  readonly title: string;
  readonly allocation: Allocation;
  readonly verdict: (key: NotionKey) => Holds | undefined;
}

export interface Result extends Shown {
  readonly label: string;
}

/** The complete allocations of Compare, numbered. Algorithms that agree share a number. */
export function resultsOf(
  comparison: Comparison,
  keys: readonly (AlgorithmKey | 'own')[],
  setting: Setting,
): Result[] {
  const results = new Map<string, Result>();
  for (const key of keys) {
    const compared = comparison[key];
    if (!compared?.complete) continue;
    const { allocation, checks, search } = compared;
    const name =
      key === 'own' ? 'Your own' : algorithmText(key, setting).name + (isOpen(search) ? ' (so far)' : '');
    const id = JSON.stringify(allocation);
    const same = results.get(id);
    results.set(id, {
      label: same?.label ?? `${results.size + 1}`,
      title: same ? `${same.title}, ${name}` : name,
      allocation,
      verdict: (notion) => checks[notion]?.holds,
    });
  }
  return [...results.values()];
}

export function openAllocation(allocation: Allocation): void {
  openInExplore(allocateByHand(mainWorkspace.doc, allocation), { step: Infinity });
}
