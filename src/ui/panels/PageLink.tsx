import type { ComponentProps, ReactElement } from 'react';
import type { Page, Route } from '../../formats/link/link';

interface Props extends ComponentProps<'a'> {
  readonly page: Page;
  readonly params: Route['params'];
}

/** A real link, so that a lecturer can copy it or open it in a new tab. */
export function PageLink({ page, params, children, ...rest }: Props): ReactElement {
  const query = new URLSearchParams({ v: '1', view: page, ...params });
  return (
    <a href={`#${query.toString()}`} {...rest}>
      {children}
    </a>
  );
}
