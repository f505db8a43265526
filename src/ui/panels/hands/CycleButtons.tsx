import { Repeat2 } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Scene } from '../../../explain/scene';
import { isolate, shortName } from '../../../explain/words';
import { Button } from '../../kit/Button';
import { MenuButton } from '../../kit/MenuButton';

const MAX_OFFERED = 30;

interface Props {
  readonly scene: Scene;
  readonly onCycle: (cycle: readonly number[]) => void;
}

/** Offers the envy cycles of the scene to swap: one as a button, several as a menu. */
export function CycleButtons({ scene, onCycle }: Props): ReactElement | null {
  const offers = scene.envy.someCycles(MAX_OFFERED).map((cycle) => ({
    label: [...cycle, cycle[0]]
      .map((agent) => isolate(shortName(scene.doc.instance.agents, agent, 12)))
      .join(' → '),
    run: () => onCycle(cycle),
  }));
  if (offers.length === 0) return null;
  if (offers.length > 1) {
    return (
      <MenuButton name="Cycles" look="primary" icon={Repeat2} entries={() => offers}>
        Swap a cycle
      </MenuButton>
    );
  }
  return (
    <Button look="primary" icon={Repeat2} onClick={offers[0].run}>
      <span className="truncate">Swap {offers[0].label}</span>
    </Button>
  );
}
