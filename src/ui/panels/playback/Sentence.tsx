import { useMemo, type ReactElement } from 'react';
import { algorithmKeyOf, algorithmOf } from '../../../content/algorithms/captions';
import { narrateStep } from '../../../content/narration/steps';
import { lazy } from '../../kit/lazy';
import { useResults, useScene } from '../workspace';

const OwnSentence = lazy(() => import('./OwnSentence'));

interface Props {
  /** Said at step 0 instead of the algorithm's rule. */
  readonly intro?: string;
  readonly className?: string;
}

/** What happened at this step and why. A screen reader hears each one. */
export function Sentence({ intro, className = '' }: Props): ReactElement {
  const scene = useScene();
  const fresh = useResults((results) => results.fresh);
  const text = useMemo(
    () =>
      scene &&
      (algorithmKeyOf(scene.doc) === 'efl' ? (
        narrateStep(scene.doc.instance, algorithmOf(scene.doc), scene.run, scene.step)
      ) : (
        <OwnSentence scene={scene} />
      )),
    [scene],
  );
  return (
    <p role="status" aria-label="This step" className={`wrap-anywhere ${className}`}>
      {fresh && ((scene?.step === 0 && intro) || text)}
    </p>
  );
}
