import { useMemo, useRef, type MouseEvent, type ReactElement } from 'react';
import { approximateMeasure, type Dot, type Scatter } from '../../../analysis';
import { measureName } from '../../../content/measures';
import type { Point } from '../../../drawing/geometry/layout';
import { axisFor, placeLabels } from '../../../drawing/geometry/plot';
import { indices, toValuations, type Allocation, type Instance } from '../../../engine';
import { pointInSvg, useSize } from '../../kit/measure';
import { Figure } from './Figure';

export interface PlotMark {
  /** A letter or a number. */
  readonly label: string;
  readonly allocation: Allocation;
}

interface Props<Mark extends PlotMark> {
  readonly instance: Instance;
  readonly scatter: Scatter;
  readonly marks: readonly Mark[];
  readonly description: string;
  readonly fontSize?: number;
  /** Draws the curve on which x · y is this. */
  readonly product?: number;
  readonly ringed?: Allocation;
  readonly onPoint?: (target: Dot | Mark) => void;
  /** A click with a mouse. A finger cannot hover, so its tap only points. */
  readonly onChoose?: (target: Dot | Mark) => void;
}

/** How near the pointer must come, in pixels. */
const REACH = 24;
/** Between the frame and the outermost dots. */
const INSET = 12;
/** The title of the upright axis, and the button that downloads the figure. */
const TITLE_HEIGHT = 28;

const tickText = (tick: number): string =>
  `${tick}`.length <= 7 ? `${tick}` : tick.toPrecision(4).replace(/\.?0*e\+?/, 'e');

/** Allocations as dots, filling the room that it is given. Those that match are strong, and the rest faint. */
export function AllocationPlot<Mark extends PlotMark>(props: Props<Mark>): ReactElement {
  const { instance, scatter, marks, description, fontSize = 11, product, ringed, onPoint, onChoose } = props;
  const [measure, size] = useSize();
  const { width, height } = size;
  const pointerType = useRef('');
  const pointOf = useMemo(() => {
    const valuations = toValuations(instance);
    return (allocation: Allocation): Point => {
      const [x, y] = scatter.axes.map((axis) => approximateMeasure(valuations, allocation, axis));
      return { x, y };
    };
  }, [instance, scatter]);
  const marked = useMemo(() => marks.map(({ allocation }) => pointOf(allocation)), [marks, pointOf]);

  const drawn = useMemo(() => {
    const all = [...scatter.dots, ...marked];
    const [top, bottom] = [TITLE_HEIGHT + 1.5 * fontSize, height - 3 * fontSize];
    const up = axisFor(
      all.map(({ y }) => y),
      bottom - INSET,
      top + INSET,
      4 * fontSize,
    );
    const left = 8 + 0.62 * fontSize * Math.max(2, ...up.ticks.map((tick) => tickText(tick).length));
    const across = axisFor(
      all.map(({ x }) => x),
      left + INSET,
      width - 2 * INSET,
      6 * fontSize,
    );
    const place = ({ x, y }: Point): Point => ({ x: across.place(x), y: up.place(y) });
    const pathOf = (points: readonly Point[], joiner: string): string =>
      points
        .map(place)
        .map(({ x, y }) => `${x.toFixed(1)} ${y.toFixed(1)}`)
        .join(joiner);
    // A line of no length with round ends is a dot, so thousands of dots are one element.
    const dotsOf = (matches: boolean): string => {
      const dots = scatter.dots.filter((dot) => dot.matches === matches);
      return dots.length > 0 ? `M${pathOf(dots, 'h.01M')}h.01` : '';
    };
    const strong = scatter.dots.filter((dot) => dot.matches).length;
    const diameterFor = (count: number): number =>
      Math.min(Math.max(0.3 * Math.sqrt((width * height) / count), 3), 9);
    const [widest, highest] = [Math.max(...all.map(({ x }) => x)), Math.max(...all.map(({ y }) => y))];
    const curve = product
      ? indices(41)
          .map((step) => (product / highest) * ((widest * highest) / product) ** (step / 40))
          .map((x) => ({ x, y: product / x }))
      : [];
    return {
      frame: { top, bottom, left },
      across,
      up,
      place,
      faint: { d: dotsOf(false), strokeWidth: diameterFor(scatter.dots.length) },
      strong: {
        d: dotsOf(true),
        strokeWidth: Math.min(diameterFor(strong), 1.7 * diameterFor(scatter.dots.length)),
      },
      frontier: pathOf(scatter.frontier, ' '),
      curve: pathOf(curve, ' '),
      labels: placeLabels(
        marked.map(place),
        { x: 0, y: TITLE_HEIGHT, width: width - 4, height: bottom - TITLE_HEIGHT },
        1.65 * fontSize,
      ),
    };
  }, [scatter, marked, width, height, fontSize, product]);
  const { frame, across, up, place, labels } = drawn;
  const ring = useMemo(() => ringed && pointOf(ringed), [ringed, pointOf]);

  /** A dot that matches wins over a faint one that is a little nearer. */
  const targetOf = (event: MouseEvent<SVGElement>): Dot | Mark | undefined => {
    const pointer = pointInSvg(event);
    const distanceTo = ({ x, y }: Point): number => Math.hypot(x - pointer.x, y - pointer.y);
    const mark = marks.find(
      (_, at) => distanceTo(labels[at]) <= fontSize || distanceTo(place(marked[at])) <= 4,
    );
    if (mark) return mark;
    let [nearest, minDistance]: [Dot | undefined, number] = [undefined, REACH];
    for (const dot of scatter.dots) {
      const distance = distanceTo(place(dot)) + (dot.matches ? 0 : REACH / 2);
      if (distance < minDistance) [nearest, minDistance] = [dot, distance];
    }
    return nearest;
  };
  const act = (event: MouseEvent<SVGElement>, action = onPoint): void => {
    const target = action && targetOf(event);
    if (target) action(target);
  };

  return (
    <div ref={measure} className="relative min-h-0 grow">
      <div className="absolute inset-0">
        <Figure
          name="all-allocations"
          width={width}
          height={height}
          fontSize={fontSize}
          role="img"
          aria-label={description}
          cursor={onChoose && 'pointer'}
          onPointerDown={(event) => (pointerType.current = event.pointerType)}
          onPointerMove={(event) => event.pointerType === 'mouse' && act(event)}
          onClick={(event) => act(event, pointerType.current === 'mouse' ? onChoose : onPoint)}
        >
          <g fill="var(--muted)">
            {across.ticks.map((tick) => (
              <g key={tick} transform={`translate(${across.place(tick)})`}>
                <line y1={frame.top} y2={frame.bottom} stroke="var(--line)" />
                <text y={frame.bottom + 1.2 * fontSize}>{tickText(tick)}</text>
              </g>
            ))}
            {up.ticks.map((tick) => (
              <g key={tick} transform={`translate(0 ${up.place(tick)})`}>
                <line x1={frame.left} x2={width - INSET} stroke="var(--line)" />
                <text x={frame.left - 5} dy="0.35em" textAnchor="end">
                  {tickText(tick)}
                </text>
              </g>
            ))}
          </g>
          <g fontWeight={600}>
            <text x={width - INSET} y={height - 0.4 * fontSize} textAnchor="end">
              {measureName(instance, scatter.axes[0])} →
            </text>
            <text y={1.2 * fontSize} textAnchor="start">
              ↑ {measureName(instance, scatter.axes[1])}
            </text>
          </g>
          <g fill="none" strokeLinecap="round" strokeLinejoin="round">
            <polyline data-frontier points={drawn.frontier} stroke="var(--good)" strokeWidth={2} />
            <polyline points={drawn.curve} stroke="var(--cycle)" strokeWidth={2} strokeDasharray="6 6" />
            <path {...drawn.faint} stroke="var(--edge)" opacity={0.35} />
            <path {...drawn.strong} stroke="var(--accent)" />
          </g>
          {marked.map(place).map(({ x, y }, at) => (
            <g key={marks[at].label} data-mark={marks[at].label}>
              <line x1={x} y1={y} x2={labels[at].x} y2={labels[at].y} stroke="var(--ink)" />
              <path d={`M${x} ${y - 6}l6 6-6 6-6-6z`} stroke="var(--paper)" />
            </g>
          ))}
          {labels.map(({ x, y }, at) => (
            <g key={marks[at].label} transform={`translate(${x} ${y})`}>
              <circle r={0.8 * fontSize} stroke="var(--paper)" />
              <text dy="0.35em" fill="var(--paper)" fontWeight={700}>
                {marks[at].label}
              </text>
            </g>
          ))}
          {ring && (
            <circle
              cx={place(ring).x}
              cy={place(ring).y}
              r={9}
              fill="none"
              stroke="var(--cycle)"
              strokeWidth={2.5}
            />
          )}
        </Figure>
      </div>
    </div>
  );
}
