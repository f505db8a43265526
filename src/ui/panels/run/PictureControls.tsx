import type { ReactElement } from 'react';
import { isolate, shortName } from '../../../content/words';
import { viewerOf } from '../../../document/scene';
import { narratorOf } from '../../../drawing/geometry/emphasis';
import { Segments } from '../../kit/Segments';
import { Select } from '../../kit/Select';
import { useDoc, useScene, useView, useWorkspace } from '../workspace';

const PICTURES = [
  { value: 'graph', label: 'Graph' },
  { value: 'piles', label: 'Piles' },
] as const;

const WHOEVER_ACTS = -1;

/** Chooses how the run is drawn and at whose values, and says how to read it. */
export function PictureControls({ className = '' }: { readonly className?: string }): ReactElement {
  const { view } = useWorkspace();
  const agents = useDoc((doc) => doc.instance.agents);
  const byHand = useDoc((doc) => doc.mode === 'hand');
  const picture = useView((state) => state.picture);
  const chosen = useView((state) => state.viewer);
  const scene = useScene();
  const acting = scene && viewerOf(scene, { picture, viewer: null });
  const name = !scene || acting === null ? 'each holder' : narratorOf(scene).agent(acting);
  const options = [
    { value: WHOEVER_ACTS, label: acting === null || byHand ? name : `${name}, who acts` },
    ...agents.map((_, value) => ({ value, label: isolate(shortName(agents, value)) })),
  ];
  return (
    <div className={`flex items-center gap-x-3 ${className}`}>
      <Segments
        label="Picture"
        options={PICTURES}
        value={picture}
        onChange={(next) => view.setState({ picture: next })}
      />
      <Select
        label="Values of"
        className="ml-auto w-56"
        options={options}
        value={chosen ?? WHOEVER_ACTS}
        onChange={(viewer) => view.setState({ viewer: viewer === WHOEVER_ACTS ? null : viewer })}
      />
    </div>
  );
}
