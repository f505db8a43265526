import { OPENING, OPENING_STORY } from '../../../content/examples/opening';
import { sameInstance } from '../../../engine';
import { useDoc } from '../../panels/workspace';

export const GRID_CAPTION = 'What each good is worth to each agent. A box marks who holds it.';

/** The opening story while its cast is on screen, and otherwise how to read the grid. */
export function useCaption(): string {
  const opening = useDoc(({ instance }) => sameInstance({ ...instance, values: OPENING.values }, OPENING));
  return opening ? OPENING_STORY : GRID_CAPTION;
}
