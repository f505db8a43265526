import { ChartColumnStacked, ChevronDown, Eye, Waypoints } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { legendOf } from '../../../explain/legend';
import { capitalised } from '../../../explain/words';
import { viewerOf } from '../../../document/scene';
import { RUN_PICTURES } from '../../../document/view';
import { AgentBadge } from '../../kit/AgentBadge';
import { MenuButton } from '../../kit/MenuButton';
import type { MenuEntry, MenuItem } from '../../kit/overlay';
import {
  useDoc,
  useHasOwnPicture,
  usePicture,
  useScene,
  useView,
  useVocabulary,
  useWorkspace,
} from '../workspace';

export const PICTURES = {
  graph: { label: 'Envy graph', detail: 'An arrow for each envy', icon: Waypoints },
  piles: { label: 'Piles', detail: 'Envy is a difference in height', icon: ChartColumnStacked },
};

/** Chooses how the run is drawn, and at whose values. It is named after the picture; `compact` leaves only an icon. */
export function PictureMenu({
  compact,
  className,
}: {
  readonly compact?: boolean;
  readonly className?: string;
}): ReactElement {
  const { view } = useWorkspace();
  const agents = useDoc((doc) => doc.instance.agents);
  const picture = usePicture();
  const fixed = useHasOwnPicture();
  const { value } = useVocabulary();
  const entries = (): MenuEntry[] => {
    const pictures = RUN_PICTURES.map((each) => ({
      ...PICTURES[each],
      chosen: each === picture,
      run: () => view.setState({ picture: each }),
    }));
    const viewerItem = (viewer: number | null, label: ReactNode): MenuItem => ({
      label,
      chosen: view.getState().viewer === viewer,
      run: () => view.setState({ viewer }),
    });
    return [
      ...(fixed ? [] : ['Show the run as', ...pictures, null]),
      `At the ${value}s of`,
      viewerItem(null, 'Whoever acts'),
      ...agents.map((_, agent) => viewerItem(agent, <AgentBadge names={agents} agent={agent} />)),
    ];
  };
  const { label } = PICTURES[picture];
  const purpose = `change the picture, or whose ${value}s it shows`;
  return (
    <MenuButton
      name="Picture"
      look={compact ? 'outline' : 'quiet'}
      icon={compact ? Eye : undefined}
      title={capitalised(purpose)}
      aria-label={`${label}: ${purpose}`}
      className={className}
      entries={entries}
    >
      {!compact && (
        <>
          {label}
          <ChevronDown aria-hidden className="size-3.5 text-accent" />
        </>
      )}
    </MenuButton>
  );
}

/** How to read the run's picture. */
export function RunLegend({ className }: { readonly className: string }): ReactElement {
  const instance = useDoc((doc) => doc.instance);
  const picture = usePicture();
  const scene = useScene();
  const chosen = useView((view) => view.viewer);
  const viewer = scene && viewerOf(scene, { picture, viewer: chosen });
  return <p className={`truncate text-xs text-muted ${className}`}>{legendOf(picture, instance, viewer)}</p>;
}
