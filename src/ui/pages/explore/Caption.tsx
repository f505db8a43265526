import type { ReactElement } from 'react';
import { OPENING_STORY } from '../../../content/examples/opening';
import { navigate } from '../../../state/app';
import { useCaption } from './useCaption';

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
