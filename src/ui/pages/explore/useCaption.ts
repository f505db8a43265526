import { OPENING, OPENING_STORY } from '../../../content/examples/opening';
import { gridCaption } from '../../../explain/vocabulary';
import { sameInstance } from '../../../engine';
import { useDoc } from '../../panels/workspace';

/** The opening story while its cast is on screen, and otherwise how to read the grid. */
export function useCaption(): string {
  return useDoc(({ instance }) =>
    sameInstance({ ...instance, values: OPENING.values }, OPENING) ? OPENING_STORY : gridCaption(instance),
  );
}
