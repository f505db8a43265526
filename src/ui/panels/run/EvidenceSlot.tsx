import type { ReactElement, ReactNode } from 'react';
import { EmptyPanel } from '../../kit/EmptyPanel';
import { ErrorBoundary } from '../../kit/ErrorBoundary';
import { lazy } from '../../kit/lazy';
import { useView } from '../workspace';

const EvidencePanel = lazy(() => import('../evidence/EvidencePanel'), EmptyPanel);
const ProofPanel = lazy(() => import('../proof/ProofPanel'), EmptyPanel);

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
      {proving ? (
        <ProofPanel className={className} />
      ) : evidence ? (
        <EvidencePanel notion={evidence} className={className} />
      ) : (
        children
      )}
    </ErrorBoundary>
  );
}
