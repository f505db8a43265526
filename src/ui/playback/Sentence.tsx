import { useMemo, type ReactElement } from 'react';
import { algorithmOf } from '../../core/document';
import { narrateStep } from '../../core/narration';
import { useResults, useScene } from '../workspace';

/** What happened at this step and why. A screen reader hears each one. */
export function Sentence({ className = '' }: { readonly className?: string }): ReactElement {
  const scene = useScene();
  const fresh = useResults((results) => results.fresh);
  const text = useMemo(
    () => scene && narrateStep(scene.doc.instance, algorithmOf(scene.doc), scene.run, scene.step),
    [scene],
  );
  return (
    <p role="status" aria-label="This step" className={`wrap-anywhere ${className}`}>
      {fresh && text}
    </p>
  );
}
