import { LoaderCircle } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import type { TaskStatus } from '../../state/task';
import { Button } from './Button';

interface Props {
  readonly status: TaskStatus;
  readonly onStop: () => void;
  readonly onKeepGoing: () => void;
  /** How far the work has come. */
  readonly children: ReactNode;
}

/** Progress with Stop, or with Keep going. It fades in late, so quick work never flashes it. */
export function TaskControls({ status, onStop, onKeepGoing, children }: Props): ReactElement | null {
  if (status === 'done') return null;
  const running = status === 'running';
  return (
    <div className="flex items-center gap-2 rounded-lg bg-wash py-1.5 pr-1.5 pl-2.5 text-xs transition-opacity delay-200 starting:opacity-0">
      {running && <LoaderCircle aria-hidden className="size-4 shrink-0 animate-spin text-accent" />}
      <p className="min-w-0 grow tabular-nums">
        {!running && <strong role="status">{status === 'failed' ? 'Failed. ' : 'Stopped. '}</strong>}
        {children}
      </p>
      <Button onClick={running ? onStop : onKeepGoing}>
        {running ? 'Stop' : status === 'failed' ? 'Try again' : 'Keep going'}
      </Button>
    </div>
  );
}
