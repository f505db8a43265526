import type { ReactElement } from 'react';

/** Holds the place of a panel that cannot be shown yet. The focus waits here, and does not land on another. */
export function EmptyPanel({ className = '' }: { readonly className?: string }): ReactElement {
  return <div data-landing className={`panel ${className}`} />;
}
