import type { ReactElement } from 'react';
import type { OptionField } from './fields';

interface Props<T> extends OptionField<T> {
  readonly hideLabel?: boolean;
}

export function Select<T extends string | number>(props: Props<T>): ReactElement {
  const { label, hideLabel, options, value, onChange, className = '' } = props;
  return (
    <label className={`relative flex min-w-0 items-center gap-2 ${className}`}>
      <span className={hideLabel ? 'sr-only' : 'shrink-0 text-muted'}>{label}</span>
      <select
        aria-label={label}
        className="field grow truncate"
        value={value}
        onChange={({ target }) => onChange(options[target.selectedIndex].value)}
      >
        {options.map((option) => (
          <option key={option.value} value={option.value}>
            {option.label}
          </option>
        ))}
      </select>
    </label>
  );
}
