import { X } from 'lucide-react';
import { useEffect, type ReactElement, type ReactNode } from 'react';
import type { Size } from '../../../drawing/geometry/layout';
import { app } from '../../../state/app';
import { Button } from '../../kit/Button';
import { isTaken } from '../../kit/keys';
import { useSize } from '../../kit/measure';

interface Props {
  /** The content is laid out at about this size and then magnified, so that it reads alike on any projector. */
  readonly min: Size;
  readonly className: string;
  readonly children: ReactNode;
}

const stopPresenting = (): void => app.setState({ layout: 'full' });

export function Slide({ min, className, children }: Props): ReactElement {
  const [ref, { width, height }] = useSize();
  useEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      // Open evidence, a proof and the grid have their own use for Escape.
      const inUse = document.querySelector(
        '[aria-label=Evidence], [aria-label=Proof], [role=grid]:focus-within',
      );
      if (event.key === 'Escape' && !isTaken(event) && !inUse) stopPresenting();
    };
    // In full screen the browser takes Escape for itself, so leaving it is all that the page hears of the key.
    const onFullScreen = (): void => {
      if (document.fullscreenElement || !document.hasFocus() || document.querySelector('dialog[open]'))
        return;
      if (!document.querySelector('[aria-label=Evidence], [aria-label=Proof]')) stopPresenting();
    };
    const listening = new AbortController();
    addEventListener('keydown', onKey, { capture: true, signal: listening.signal });
    document.addEventListener('fullscreenchange', onFullScreen, listening);
    return () => {
      listening.abort();
      if (app.getState().layout !== 'present' && document.fullscreenElement) void document.exitFullscreen();
    };
  }, []);
  // A transform, since WebKit applies CSS `zoom` neither to `rem` nor to the coordinates that scripts read.
  const scale = Math.max(Math.min(width / min.width, height / min.height), 1);
  const side = `${100 / scale}%`;
  return (
    <main ref={ref} data-presenting className="h-dvh overflow-y-auto">
      <h1 data-landing className="sr-only">
        Maximin Lab, presenting
      </h1>
      <div className="origin-top-left" style={{ width: side, height: side, transform: `scale(${scale})` }}>
        <div className={className}>{children}</div>
      </div>
    </main>
  );
}

export function StopButton(): ReactElement {
  return <Button icon={X} label="Stop presenting" onClick={stopPresenting} />;
}
