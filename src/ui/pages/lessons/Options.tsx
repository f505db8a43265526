import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Option } from '../../../content/lessons/lesson';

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
