import { useMemo, useState, type ReactElement } from 'react';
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
  const latest = useScene();
  const fresh = useResults((results) => results.fresh);
  // While an edit is worked out the words stay, unseen: emptied and filled again, they would be read out again.
  const [scene, setScene] = useState(fresh ? latest : null);
  if (fresh && latest !== scene) setScene(latest);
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
    <p
      role="status"
      aria-label="This step"
      className={`wrap-anywhere ${fresh ? '' : 'opacity-0'} ${className}`}
    >
      {(scene?.step === 0 && intro) || text}
    </p>
  );
}
