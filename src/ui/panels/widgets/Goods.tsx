import type { ReactElement, ReactNode } from 'react';
import type { Viewpoint } from '../../../explain/viewpoint';
import type { Bundle } from '../../../engine';

interface Props {
  readonly view: Viewpoint;
  readonly goods: Bundle;
  /** Undefined for a good that is in no place yet. */
  readonly whereIs: (good: number) => string | undefined;
  /** A small mark for the button's corner, to show where the good is. */
  readonly markOf?: (good: number) => ReactNode;
  readonly onPress: (good: number, button: HTMLElement) => void;
}

/** A button for each good, since its block may be too thin to press. */
export function Goods({ view, goods, whereIs, markOf, onPress }: Props): ReactElement {
  return (
    <div role="group" aria-label="Goods" className="flex flex-wrap gap-1 @3xl:gap-2 @3xl:pt-1">
      {goods.map((good) => {
        const [name, value, place] = [view.say.good(good), view.amount(view.worth([good])), whereIs(good)];
        return (
          <button
            key={good}
            type="button"
            aria-label={`${name} ${value}, ${place ? `in ${place}` : 'not placed'}`}
            onClick={({ currentTarget }) => onPress(good, currentTarget)}
            className={`relative h-9 rounded-md border px-2 text-[0.9em] hover:border-accent ${place ? 'border-edge/60 bg-paper' : 'border-accent bg-lit'}`}
          >
            {name} <strong className="font-semibold tabular-nums">{value}</strong>
            {place && markOf && <span className="absolute -top-2 -right-1.5 flex">{markOf(good)}</span>}
          </button>
        );
      })}
    </div>
  );
}
