import { useRef, type SVGProps } from 'react';
import type { Point } from '../../drawing/geometry/layout';
import { pointInSvg } from './measure';

interface Draggable {
  /** Puts the element at the pointer, which is given in the figure's own coordinates. */
  readonly onMove: (element: SVGGElement, at: Point) => void;
  readonly onDrop: (target: number) => void;
}

/** A press that moves less than this many pixels is a click. */
const DRAG_THRESHOLD = 5;

/**
 * Gives the attributes that let the pointer drag a part of an SVG figure to one of its numbered targets. `onHover` is
 * told where it would land, and null when the drag ends or is broken off.
 */
export function useDrag(
  targetAt: (at: Point) => number,
  onHover: (target: number | null) => void,
): (draggable: Draggable) => SVGProps<SVGGElement> {
  const press = useRef<{ start: Point; dragging: boolean }>(null);
  const dragged = useRef(false);
  return ({ onMove, onDrop }) => ({
    cursor: 'grab',
    onPointerDown(event) {
      if (event.button !== 0) return;
      event.currentTarget.setPointerCapture(event.pointerId);
      press.current = { start: { x: event.clientX, y: event.clientY }, dragging: false };
      dragged.current = false;
    },
    onPointerMove(event) {
      if (!press.current) return;
      const { start } = press.current;
      press.current.dragging ||=
        Math.hypot(event.clientX - start.x, event.clientY - start.y) > DRAG_THRESHOLD;
      if (!press.current.dragging) return;
      const at = pointInSvg(event);
      onMove(event.currentTarget, at);
      onHover(targetAt(at));
    },
    onPointerUp(event) {
      if (!press.current?.dragging) return;
      dragged.current = true;
      onDrop(targetAt(pointInSvg(event)));
    },
    onLostPointerCapture() {
      press.current = null;
      onHover(null);
    },
    onClickCapture(event) {
      if (dragged.current) event.stopPropagation();
    },
  });
}
