import { EXAMPLES } from '../../../content/examples';
import { openInExplore } from '../../../state/app';
import type { MenuEntry } from '../../kit/overlay';

export function examplesMenu(): MenuEntry[] {
  return Object.entries(EXAMPLES).flatMap(([heading, examples], index) => [
    ...(index > 0 ? [null] : []),
    heading,
    ...examples.map(({ name, shows, credit, doc }) => ({
      label: name,
      detail: credit ? `${shows} Credit: ${credit}.` : shows,
      run: () => openInExplore(doc, { step: Infinity }),
    })),
  ]);
}
