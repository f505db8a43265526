import { LoaderCircle } from 'lucide-react';
import { useEffect, useState, type ReactElement, type ReactNode } from 'react';
import type { ComputationStatus } from '../../state/computation';
import { Button } from './Button';

interface Props {
  readonly status: ComputationStatus;
  readonly onStop: () => void;
  readonly onKeepGoing: () => void;
  /** How far the work has come. */
  readonly children: ReactNode;
}

/** Work that ends sooner than this never shows its progress, which would only make the layout jump. */
const SHOW_AFTER_MS = 400;

/** Progress with Stop, or with Keep going. */
export function ComputationControls({ status, onStop, onKeepGoing, children }: Props): ReactElement | null {
  const done = status === 'done';
  const [late, setLate] = useState(false);
  useEffect(() => {
    if (done) return;
    const timer = setTimeout(() => setLate(true), SHOW_AFTER_MS);
    return () => {
      clearTimeout(timer);
      setLate(false);
    };
  }, [done]);
  if (done || (status === 'running' && !late)) return null;
  const running = status === 'running';
  return (
    <div className="flex items-center gap-2 rounded-lg bg-wash py-1.5 pr-1.5 pl-2.5 text-xs">
      {running && <LoaderCircle aria-hidden className="size-4 shrink-0 animate-spin text-accent" />}
      <p className="min-w-0 grow tabular-nums">
        {!running && <strong role="status">{status === 'failed' ? 'Failed. ' : 'Paused. '}</strong>}
        {children}
      </p>
      <Button onClick={running ? onStop : onKeepGoing}>
        {running ? 'Stop' : status === 'failed' ? 'Try again' : 'Keep going'}
      </Button>
    </div>
  );
}
