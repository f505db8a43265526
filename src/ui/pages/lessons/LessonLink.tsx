import type { ComponentProps, ReactElement } from 'react';
import { LINK_VERSION, type Route } from '../../../formats/link/link';

interface Props extends ComponentProps<'a'> {
  readonly params: Route['params'];
}

/** A real link, so that a lecturer can copy it or open it in a new tab. */
export function LessonLink({ params, children, ...rest }: Props): ReactElement {
  const query = new URLSearchParams({ v: `${LINK_VERSION}`, view: 'lessons', ...params });
  return (
    <a href={`#${query.toString()}`} {...rest}>
      {children}
    </a>
  );
}
