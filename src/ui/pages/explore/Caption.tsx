import type { ReactElement } from 'react';
import { OPENING, OPENING_STORY } from '../../../content/examples/opening';
import { sameInstance } from '../../../engine';
import { gridCaption } from '../../../explain/vocabulary';
import { navigate } from '../../../state/app';
import { useDoc } from '../../panels/workspace';

/** The line above the grid. The opening story also leads a newcomer to the lessons. */
export function Caption(): ReactElement {
  const caption = useCaption();
  return (
    <>
      {caption}{' '}
      {caption === OPENING_STORY && (
        <button type="button" className="text-accent underline" onClick={() => navigate('lessons')}>
          New to fair division?
        </button>
      )}
    </>
  );
}

/** The opening story while its cast is on screen, and otherwise how to read the grid. */
export function useCaption(): string {
  return useDoc(({ instance }) =>
    sameInstance({ ...instance, values: OPENING.values }, OPENING) ? OPENING_STORY : gridCaption(instance),
  );
}
