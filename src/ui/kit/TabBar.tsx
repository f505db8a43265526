import type { LucideIcon } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Field } from './fields';

interface Props<T> extends Field<T> {
  readonly label: string;
  readonly tabs: readonly { readonly value: T; readonly label: string; readonly icon: LucideIcon }[];
}

/** The row of tabs at the foot of a narrow screen. */
export function TabBar<T>({ label, tabs, value, onChange }: Props<T>): ReactElement {
  return (
    <nav aria-label={label} className="flex shrink-0 border-t bg-paper pb-[env(safe-area-inset-bottom)]">
      {tabs.map((tab) => (
        <button
          key={tab.label}
          type="button"
          aria-current={tab.value === value}
          onClick={() => onChange(tab.value)}
          className="-mt-px flex h-12 flex-1 items-center justify-center gap-1.5 border-t-2 border-paper font-medium text-muted -outline-offset-2 aria-[current=true]:border-accent aria-[current=true]:text-accent"
        >
          <tab.icon aria-hidden className="size-4" />
          {tab.label}
        </button>
      ))}
    </nav>
  );
}
