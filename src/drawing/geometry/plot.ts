import type { Box, Point } from './layout';

export interface Axis {
  readonly place: (amount: number) => number;
  readonly ticks: readonly number[];
}

/** Maps the amounts onto the pixels from `start` to `end`, with round ticks about `spacing` pixels apart. */
export function axisFor(amounts: readonly number[], start: number, end: number, spacing: number): Axis {
  const [min, max] = [Math.min(...amounts), Math.max(...amounts)];
  // Amounts that doubles can hardly tell apart stand in the middle.
  if (max - min <= Math.abs(max) * 1e-9) return { place: () => (start + end) / 2, ticks: [min] };
  const rough = (max - min) / Math.max(Math.abs(end - start) / spacing, 2);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
  const ticks: number[] = [];
  for (let count = Math.ceil(min / step - 1e-9); count <= max / step + 1e-9; count++)
    ticks.push(Number((count * step).toPrecision(12)));
  return { place: (amount) => start + ((amount - min) / (max - min)) * (end - start), ticks };
}

/** A place for each point's label, near it, inside the frame and clear of the other labels and points. */
export function placeLabels(points: readonly Point[], frame: Box, diameter: number): Point[] {
  const placed: Point[] = [];
  const isFree = ({ x, y }: Point): boolean =>
    Math.min(x - frame.x, y - frame.y, frame.x + frame.width - x, frame.y + frame.height - y) >=
      diameter / 2 &&
    [...placed, ...points].every((other) => Math.hypot(other.x - x, other.y - y) >= diameter);
  for (const point of points) {
    const candidates = [1.2, 2.2, 3.2, 4.2].flatMap((distance) =>
      [-1, -2, 0, -3, 1, 2, 3, 4].map((eighth) => ({
        x: point.x + distance * diameter * Math.cos((eighth * Math.PI) / 4),
        y: point.y + distance * diameter * Math.sin((eighth * Math.PI) / 4),
      })),
    );
    placed.push(candidates.find(isFree) ?? point);
  }
  return placed;
}
