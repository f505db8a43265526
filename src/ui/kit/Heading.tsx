import type { ReactElement, ReactNode } from 'react';
import { useHeadingFocus } from './focus';

interface Props {
  readonly as?: 'h2' | 'h3';
  readonly className?: string;
  readonly children: ReactNode;
}

/** A screen's title, which takes a lost focus when it mounts. */
export function Heading({
  as: Tag = 'h2',
  className = 'scroll-mt-16 text-xl font-semibold wrap-anywhere',
  children,
}: Props): ReactElement {
  const heading = useHeadingFocus();
  return (
    <Tag ref={heading} tabIndex={-1} className={`outline-none ${className}`}>
      {children}
    </Tag>
  );
}
