import type { ReactElement } from 'react';
import type { OptionField } from './fields';

interface Props<T> extends OptionField<T> {
  /** The choice that is on takes the focus when its page replaces another. */
  readonly landing?: true;
}

/** A few choices side by side, one of them on. */
export function Segments<T>(props: Props<T>): ReactElement {
  const { label, options, value, onChange, landing, className = '' } = props;
  return (
    <div role="group" aria-label={label} className={`flex rounded-lg bg-wash p-0.5 ${className}`}>
      {options.map((option) => (
        <button
          key={option.label}
          type="button"
          aria-pressed={option.value === value}
          data-landing={option.value === value ? landing : undefined}
          onClick={() => option.value !== value && onChange(option.value)}
          className="h-7 grow rounded-md px-2.5 font-medium whitespace-nowrap text-muted hover:text-ink aria-pressed:bg-paper aria-pressed:text-ink aria-pressed:shadow-sm aria-pressed:ring-1 aria-pressed:ring-edge/50 pointer-coarse:h-9"
        >
          {option.label}
        </button>
      ))}
    </div>
  );
}
