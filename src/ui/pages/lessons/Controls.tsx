import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Option } from '../../../content/lessons/lesson';
import { Viewpoint } from '../../../content/pictures/viewpoint';
import type { Bundle } from '../../../engine';

interface OptionsProps {
  readonly options: readonly Option[];
  readonly tried: readonly string[];
  readonly onPick: (option: Option) => void;
}

/** Labels up to this long stand in one row. */
const ROW_OF_CHARACTERS = 36;

export function Options({ options, tried, onPick }: OptionsProps): ReactElement {
  const longest = Math.max(...options.map(({ label }) => label.length));
  const columns =
    longest * options.length <= ROW_OF_CHARACTERS ? options.length : longest <= ROW_OF_CHARACTERS / 2 ? 2 : 1;
  return (
    <div
      role="group"
      aria-label="Answers"
      className="grid gap-1.5"
      style={{ gridTemplateColumns: `repeat(${columns}, minmax(0, 1fr))` }}
    >
      {options.map((option) => {
        const wrong = tried.includes(option.label);
        return (
          <button
            key={option.label}
            type="button"
            aria-pressed={wrong}
            onClick={() => onPick(option)}
            className={`flex min-h-10 items-center justify-center gap-1 rounded-md border px-1 text-[0.95em] leading-tight font-medium tabular-nums ${wrong ? 'border-bad/50 bg-bad-wash text-bad' : 'border-edge/60 bg-paper hover:border-accent'}`}
          >
            {wrong && <X aria-hidden strokeWidth={3} className="size-3.5 shrink-0" />}
            {option.label}
          </button>
        );
      })}
    </div>
  );
}

interface GoodsProps {
  readonly view: Viewpoint;
  readonly goods: Bundle;
  /** Undefined for a good that is in no place yet. */
  readonly whereIs: (good: number) => string | undefined;
  readonly onPress: (good: number, button: HTMLElement) => void;
}

export function Goods({ view, goods, whereIs, onPress }: GoodsProps): ReactElement {
  return (
    <div role="group" aria-label="Goods" className="flex flex-wrap gap-1">
      {goods.map((good) => {
        const [name, value, place] = [view.say.good(good), view.amount(view.worth([good])), whereIs(good)];
        return (
          <button
            key={good}
            type="button"
            aria-label={`${name} ${value}, ${place ? `in ${place}` : 'not placed'}`}
            onClick={({ currentTarget }) => onPress(good, currentTarget)}
            className={`h-9 rounded-md border px-2 text-[0.9em] hover:border-accent ${place ? 'border-edge/60 bg-paper' : 'border-accent bg-lit'}`}
          >
            {name} <strong className="font-semibold tabular-nums">{value}</strong>
          </button>
        );
      })}
    </div>
  );
}
