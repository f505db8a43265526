import { OPENING, OPENING_STORY } from '../../../content/examples/opening';
import { sameInstance } from '../../../engine';
import { useDoc } from '../../panels/workspace';

/** The opening story while its cast is on screen, and otherwise how to read the grid. */
export function useCaption(): string {
  const opening = useDoc(({ instance }) => sameInstance({ ...instance, values: OPENING.values }, OPENING));
  return opening
    ? OPENING_STORY
    : 'What each good is worth to each agent. Boxed values are the goods she holds.';
}
