import type { ReactElement, ReactNode } from 'react';

interface Props {
  readonly checked: boolean;
  readonly onChange: (checked: boolean) => void;
  readonly children: ReactNode;
}

export function Checkbox({ checked, onChange, children }: Props): ReactElement {
  return (
    <label className="flex min-h-7 items-center gap-2 pointer-coarse:min-h-10">
      <input
        type="checkbox"
        className="size-4 shrink-0"
        checked={checked}
        onChange={({ target }) => onChange(target.checked)}
      />
      {children}
    </label>
  );
}
