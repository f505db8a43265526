import { ChartColumnStacked, Eye, Waypoints } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { legendOf } from '../../../content/pictures/legend';
import { isolate, shortName } from '../../../content/words';
import { viewerOf } from '../../../document/scene';
import { AgentBadge } from '../../kit/AgentBadge';
import { Button } from '../../kit/Button';
import { MenuButton } from '../../kit/MenuButton';
import type { MenuEntry, MenuItem } from '../../kit/overlay';
import { Segments } from '../../kit/Segments';
import {
  useDoc,
  useHasOwnPicture,
  usePicture,
  useScene,
  useView,
  useVocabulary,
  useWorkspace,
} from '../workspace';

const PICTURES = [
  { value: 'graph', label: 'Graph' },
  { value: 'piles', label: 'Piles' },
] as const;

function useViewer(): number | null {
  const scene = useScene();
  const picture = usePicture();
  const viewer = useView((view) => view.viewer);
  return scene && viewerOf(scene, { picture, viewer });
}

/** Chooses how the run is drawn, and at whose values. `compact` leaves only icons. */
export function PictureControls({ compact = false }: { readonly compact?: boolean }): ReactElement {
  const { view } = useWorkspace();
  const agents = useDoc((doc) => doc.instance.agents);
  const picture = usePicture();
  const viewer = useViewer();
  const fixed = useHasOwnPicture();
  const { value } = useVocabulary();
  const entries = (): MenuEntry[] => {
    const item = (agent: number | null, label: ReactNode): MenuItem => ({
      label,
      detail: view.getState().viewer === agent ? 'In use' : undefined,
      run: () => view.setState({ viewer: agent }),
    });
    return [
      `Show the ${value}s of`,
      item(null, 'Whoever acts'),
      ...agents.map((_, agent) => item(agent, <AgentBadge names={agents} agent={agent} />)),
    ];
  };
  const other = picture === 'graph' ? 'piles' : 'graph';
  const whose =
    viewer === null || viewer >= agents.length ? 'Each holder' : isolate(shortName(agents, viewer, 12));
  return (
    <div className="flex shrink-0 items-center justify-between gap-1">
      {fixed ? (
        <span />
      ) : compact ? (
        <Button
          icon={other === 'piles' ? ChartColumnStacked : Waypoints}
          label={`Show as ${other}`}
          onClick={() => view.setState({ picture: other })}
        />
      ) : (
        <Segments
          label="Picture"
          options={PICTURES}
          value={picture}
          onChange={(next) => view.setState({ picture: next })}
        />
      )}
      <MenuButton name={`Whose ${value}s`} icon={Eye} entries={entries}>
        {!compact && `${whose}’s ${value}s`}
      </MenuButton>
    </div>
  );
}

/** How to read the run's picture. */
export function RunLegend({ className }: { readonly className: string }): ReactElement {
  const instance = useDoc((doc) => doc.instance);
  const picture = usePicture();
  const viewer = useViewer();
  return <p className={`truncate text-xs text-muted ${className}`}>{legendOf(picture, instance, viewer)}</p>;
}
