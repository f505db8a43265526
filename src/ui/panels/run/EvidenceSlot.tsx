import { lazy, Suspense, type ReactElement, type ReactNode } from 'react';
import { ErrorBoundary } from '../../kit/ErrorBoundary';
import { useView } from '../workspace';

const EvidencePanel = lazy(() => import('../evidence/EvidencePanel'));
const ProofPanel = lazy(() => import('../proof/ProofPanel'));

interface Props {
  readonly className: string;
  /** What shows while no evidence and no proof is open. */
  readonly children: ReactNode;
}

/** The place that evidence or a proof takes over. */
export function EvidenceSlot({ className, children }: Props): ReactElement {
  const evidence = useView((view) => view.evidence);
  const proving = useView((view) => view.proof !== null);
  return (
    <ErrorBoundary key={proving ? 'proof' : evidence ? 'evidence' : 'run'}>
      {/* The focus waits here for the panel to load, and does not land on another. */}
      <Suspense fallback={<div data-landing className={`panel ${className}`} />}>
        {proving ? (
          <ProofPanel className={className} />
        ) : evidence ? (
          <EvidencePanel notion={evidence} className={className} />
        ) : (
          children
        )}
      </Suspense>
    </ErrorBoundary>
  );
}
