import { Download } from 'lucide-react';
import { useRef, type ReactElement, type RefCallback, type SVGProps } from 'react';
import type { Size } from '../../../drawing/geometry/layout';
import { MenuButton } from '../../kit/MenuButton';

interface Props extends Size, Omit<SVGProps<SVGSVGElement>, keyof Size | 'ref'> {
  /** Names the figure, and any file that is made from it. */
  readonly name: string;
  /** From `useSize`, where the figure's own width is the chart's. */
  readonly measure?: RefCallback<HTMLElement>;
}

/** One SVG chart, offered for download from its top right corner, which the chart should leave free. */
export function Figure({ name, measure, width, height, ...svg }: Props): ReactElement {
  const figure = useRef<HTMLElement>(null);
  return (
    <figure ref={figure} data-figure={name} className="relative min-w-0">
      <div ref={measure} style={{ height }}>
        {width > 0 && (
          <svg
            viewBox={`0 0 ${width} ${height}`}
            width={width}
            height={height}
            fontSize={11}
            textAnchor="middle"
            fill="var(--ink)"
            className="tabular-nums"
            {...svg}
          />
        )}
      </div>
      <MenuButton
        name={`Download the figure: ${name.replaceAll('-', ' ')}`}
        look="quiet"
        icon={Download}
        className="absolute -top-2 right-0 text-muted print:hidden"
        entries={async () => (await import('./picture-menu')).chartMenu(name, figure.current)}
      />
    </figure>
  );
}
