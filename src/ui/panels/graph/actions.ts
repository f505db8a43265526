import type { SVGProps } from 'react';

/** What the user can do in the picture. Without these it only shows. */
export interface GraphActions {
  readonly onAgent?: (agent: number) => void;
  /** What pressing an agent does, in words that her name completes. */
  readonly agentVerb?: string;
  readonly onGood?: (good: number, chip: SVGElement) => void;
  /** `agent` is NOBODY for the pool. */
  readonly onDrop?: (good: number, agent: number) => void;
  readonly onArrow?: (agent: number, other: number) => void;
}

/** The attributes that make an SVG group act as a button. */
export function asButton(label: string, press: (element: SVGElement) => void): SVGProps<SVGGElement> {
  return {
    role: 'button',
    tabIndex: 0,
    'aria-label': label,
    cursor: 'pointer',
    onClick: (event) => press(event.currentTarget),
    onKeyDown: (event) => {
      if (event.key !== 'Enter' && event.key !== ' ') return;
      event.preventDefault();
      press(event.currentTarget);
    },
  };
}
