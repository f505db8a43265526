import { useMemo, useState, type ReactElement } from 'react';
import { narrateStep } from '../../../explain/steps';
import { useResults, useScene } from '../workspace';
import { Explained } from './Explained';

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
      scene && (
        <Explained doc={scene.doc}>
          {(story) => narrateStep(scene.doc.instance, story, scene.run, scene.step)}
        </Explained>
      ),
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
