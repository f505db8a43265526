import type { ReactElement } from 'react';

/** Stands where the plot will be. */
export function PendingPlot({ children }: { readonly children: string }): ReactElement {
  return (
    <p className="grid min-h-76 grow place-items-center rounded-lg border border-dashed p-3 text-center text-muted">
      {children}
    </p>
  );
}
