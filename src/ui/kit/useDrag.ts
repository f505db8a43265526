import { useRef, type SVGProps } from 'react';
import type { Point } from '../../drawing/geometry/layout';
import { pointInSvg } from './measure';

interface DragHandlers {
  /** Points are in the figure's own coordinates. */
  readonly onMove: (element: SVGGElement, at: Point) => void;
  readonly onDrop: (at: Point) => void;
  /** Follows a drop, and also a drag that is broken off. */
  readonly onEnd: () => void;
}

/** A press that moves less than this many pixels is a click. */
const DRAG_THRESHOLD = 5;

/** Gives the attributes that let the pointer drag a part of an SVG figure. */
export function useDrag(): (handlers: DragHandlers) => SVGProps<SVGGElement> {
  const press = useRef<{ start: Point; dragging: boolean }>(null);
  const dragged = useRef(false);
  return ({ onMove, onDrop, onEnd }) => ({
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
      if (press.current.dragging) onMove(event.currentTarget, pointInSvg(event));
    },
    onPointerUp(event) {
      if (!press.current?.dragging) return;
      dragged.current = true;
      onDrop(pointInSvg(event));
    },
    onLostPointerCapture() {
      press.current = null;
      onEnd();
    },
    onClickCapture(event) {
      if (dragged.current) event.stopPropagation();
    },
  });
}
