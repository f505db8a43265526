import { useEffect, type ReactElement } from 'react';
import type { Point, Size } from '../../../drawing/geometry/layout';
import { onKeyDown } from '../../kit/keys';

interface Props {
  /** The point that it describes, within a figure of this size. */
  readonly at: Point;
  readonly within: Size;
  readonly onDismiss: () => void;
  readonly children: string;
}

export function Tooltip({ at, within, onDismiss, children }: Props): ReactElement {
  useEffect(() => onKeyDown(({ key }) => key === 'Escape' && onDismiss()), [onDismiss]);
  const left = `clamp(0px, ${(100 * at.x) / within.width}% - 7.5rem, 100% - 15rem)`;
  const top = `${(100 * at.y) / within.height}%`;
  return (
    <p
      role="tooltip"
      style={{ left, top }}
      className={`pointer-events-none absolute z-10 w-60 rounded-md bg-ink px-2.5 py-1.5 text-xs wrap-anywhere text-paper shadow-lg ${at.y < 80 ? 'mt-4' : '-mt-3 -translate-y-full'}`}
    >
      {children}
    </p>
  );
}
