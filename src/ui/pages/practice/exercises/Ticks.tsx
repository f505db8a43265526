import { Check } from 'lucide-react';
import type { ReactElement } from 'react';
import { MASTERY, type Standing } from '../../../../content/exercises/mastery';
import { indices } from '../../../../engine';

/** How near a topic is to being mastered. */
export function Ticks({ standing: { unaided, mastered } }: { readonly standing: Standing }): ReactElement {
  const label = mastered ? 'mastered' : `${unaided} of ${MASTERY} right at the first try`;
  return (
    <span role="img" aria-label={label} title={label} className="flex shrink-0 items-center gap-0.5">
      {mastered ? (
        <Check strokeWidth={3} className="size-4 text-good" />
      ) : (
        indices(MASTERY).map((place) => (
          <span
            key={place}
            className={`size-2 rounded-full border ${place < unaided ? 'border-good bg-good' : 'border-edge'}`}
          />
        ))
      )}
    </span>
  );
}
