import { lazy, Suspense, type ReactElement, type ReactNode } from 'react';
import { ErrorBoundary } from '../../kit/ErrorBoundary';
import { useView } from '../workspace';

const EvidencePanel = lazy(() => import('../evidence/EvidencePanel'));

interface Props {
  readonly className: string;
  /** What shows while no evidence is open. */
  readonly children: ReactNode;
}

/** The place that evidence takes over when a notion is chosen. */
export function EvidenceSlot({ className, children }: Props): ReactElement {
  const evidence = useView((view) => view.evidence);
  return (
    <ErrorBoundary key={evidence === null ? 'run' : 'evidence'}>
      <Suspense fallback={<div className={`panel ${className}`} />}>
        {evidence ? <EvidencePanel notion={evidence} className={className} /> : children}
      </Suspense>
    </ErrorBoundary>
  );
}
