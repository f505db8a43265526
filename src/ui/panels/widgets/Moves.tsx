import { Repeat, Undo2 } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import type { ExerciseOf, Move } from '../../../content/exercises';
import { moveText } from '../../../content/exercises/kinds/trace';
import { afterMoves, hasSwaps, poolAfter } from '../../../content/exercises/model/moves';
import { Viewpoint } from '../../../explain/viewpoint';
import { indices } from '../../../engine';
import { Button } from '../../kit/Button';
import { MenuButton } from '../../kit/MenuButton';
import { Goods } from './Goods';
import { AgentChoices } from './Choices';

/** Every cycle among the agents, from its lowest one; the shortest first. */
function cyclesAmong(agents: readonly number[]): number[][] {
  const paths = agents.map((agent) => [agent]);
  for (const path of paths)
    for (const next of agents) if (next > path[0] && !path.includes(next)) paths.push([...path, next]);
  return paths.slice(agents.length);
}

interface Props {
  readonly exercise: ExerciseOf<'trace'>;
  readonly moves: readonly Move[];
  readonly onChange: (moves: readonly Move[]) => void;
}

/** An algorithm's next moves: an agent and then the item that she takes, or a swap. */
export function Moves({ exercise, moves, onChange }: Props): ReactElement {
  const { instance, algorithm, made, count } = exercise;
  const [picker, setPicker] = useState<number>();
  const [agents, all] = [indices(instance.agents.length), [...made, ...moves]];
  const view = picker === undefined ? null : new Viewpoint(instance, afterMoves(agents.length, all), picker);
  const [takenBack, setTakenBack] = useState('');
  const change = (next: readonly Move[]): void => {
    setTakenBack(next.length < moves.length ? `Taken back: ${moveText(instance, moves[next.length])}.` : '');
    setPicker(undefined);
    onChange(next);
  };
  const swaps = () =>
    cyclesAmong(agents).map((swap) => ({
      label: moveText(instance, { swap }),
      run: () => change([...moves, { swap }]),
    }));
  return (
    <>
      <ol
        aria-label="Your moves"
        aria-live="polite"
        className="list-inside list-decimal px-0.5 text-[0.93em] leading-snug empty:-mt-1.5"
      >
        {moves.map((move, index) => (
          <li key={index}>{moveText(instance, move)}</li>
        ))}
      </ol>
      <p role="status" className="sr-only">
        {takenBack}
      </p>
      {moves.length < count && (
        <AgentChoices label="Who takes?" names={instance.agents} chosen={[picker]} onPress={setPicker} />
      )}
      {view && (
        <Goods
          view={view}
          goods={poolAfter(view.say.valuations, all)}
          whereIs={() => 'the pool'}
          onPress={(good) => change([...moves, [view.agent, good]])}
        />
      )}
      <div className="flex gap-1.5 text-sm empty:hidden">
        {moves.length < count && hasSwaps(algorithm) && (
          <MenuButton name="Swap bundles" icon={Repeat} entries={swaps}>
            Swap bundles
          </MenuButton>
        )}
        {moves.length > 0 && (
          <Button icon={Undo2} onClick={() => change(moves.slice(0, -1))}>
            Take back
          </Button>
        )}
      </div>
    </>
  );
}
