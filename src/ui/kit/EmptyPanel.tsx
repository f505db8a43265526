import type { ReactElement } from 'react';

/** Holds the place of a panel that cannot be shown yet. */
export function EmptyPanel({ className = '' }: { readonly className?: string }): ReactElement {
  return <div className={`panel ${className}`} />;
}
