import type { GraphLayout, Point } from './layout';

/** A quadratic Bézier curve. */
export interface Curve {
  readonly from: Point;
  readonly control: Point;
  readonly to: Point;
}

const END_SPREAD = 0.05;

function between(a: Point, b: Point, part: number): Point {
  return { x: a.x + (b.x - a.x) * part, y: a.y + (b.y - a.y) * part };
}

function towards(a: Point, b: Point, distance: number): Point {
  return between(a, b, distance / (Math.hypot(b.x - a.x, b.y - a.y) || 1));
}

export function pointOn({ from, control, to }: Curve, part: number): Point {
  return between(between(from, control, part), between(control, to, part), part);
}

/**
 * The arrow from an agent to one she envies. It bows to its left, so that two opposite arrows part, and on a
 * crowded ring towards the centre, so that it clears the agents in between.
 */
export function envyCurve({ nodes, centre, radius }: GraphLayout, agent: number, other: number): Curve {
  const [a, b] = [nodes[agent], nodes[other]];
  const length = Math.hypot(b.x - a.x, b.y - a.y);
  const middle = between(between(a, b, 0.5), centre, nodes.length > 4 ? Math.min(length / 400, 0.33) : 0);
  const bow = Math.min(0.13, 22 / length);
  const aside = (part: number): Point => ({
    x: middle.x + (b.y - a.y) * part,
    y: middle.y - (b.x - a.x) * part,
  });
  // The ends stand further out than the bow, or a head would cover the tail of the opposite arrow.
  const ends = aside(bow + END_SPREAD);
  return { from: towards(a, ends, radius + 3), control: aside(bow), to: towards(b, ends, radius + 4) };
}

/** The paths of an arrow that has grown to this part of its length. */
export function arrowPaths(curve: Curve, grown: number, headSize: number): { line: string; head: string } {
  const control = between(curve.from, curve.control, grown);
  const tip = pointOn(curve, grown);
  const base = towards(tip, control, headSize * Math.min(grown * 3, 1));
  const [across, down] = [(tip.y - base.y) * 0.42, (base.x - tip.x) * 0.42];
  const at = (x: number, y: number): string => `${x.toFixed(1)},${y.toFixed(1)}`;
  return {
    line: `M${at(curve.from.x, curve.from.y)}Q${at(control.x, control.y)} ${at(base.x, base.y)}`,
    head: `M${at(tip.x, tip.y)}L${at(base.x + across, base.y + down)}L${at(base.x - across, base.y - down)}Z`,
  };
}

/** The curve from one point to another that is at `via` halfway. */
export function curveVia(from: Point, via: Point, to: Point): Curve {
  return { from, control: between(between(from, to, 0.5), via, 2), to };
}
