import { useMemo, type ComponentProps, type ReactElement, type ReactNode } from 'react';
import type { Size } from '../../drawing/geometry/layout';
import { useSize } from './measure';

interface Props extends Omit<ComponentProps<'div'>, 'children' | 'ref'> {
  /** In less room than this the figure shrinks as a whole. */
  readonly min: Size;
  /** In more room than this it is magnified as a whole, text included. */
  readonly max?: Size;
  readonly children: (size: Size) => ReactNode;
}

const DEFAULT_MAX = { width: 560, height: 400 };

/** Gives a figure the size at which to lay itself out, for a viewBox that fills the space. */
export function Fitted({ min, max = DEFAULT_MAX, children, className = '', ...rest }: Props): ReactElement {
  const [ref, { width, height }] = useSize();
  const zoom = Math.max(
    Math.min(width / max.width, height / max.height),
    Math.min(1, width / min.width, height / min.height),
  );
  const size = useMemo(
    () => ({ width: Math.round(width / zoom), height: Math.round(height / zoom) }),
    [width, height, zoom],
  );
  return (
    <div ref={ref} className={`relative ${className}`} {...rest}>
      {/* A size in pixels spares the SVG from laying out all its text again whenever a neighbour changes. */}
      <div className="absolute top-0 left-0 contain-layout contain-size" style={{ width, height }}>
        {width > 0 && height > 0 && children(size)}
      </div>
    </div>
  );
}
