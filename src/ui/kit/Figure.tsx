import type { ReactElement, ReactNode } from 'react';

interface Props {
  /** Names the figure, and any file that is made from it. */
  readonly name: string;
  readonly children: ReactNode;
}

/** Frames one SVG chart. */
export function Figure({ name, children }: Props): ReactElement {
  return (
    <figure data-figure={name} className="relative min-w-0">
      {children}
    </figure>
  );
}
