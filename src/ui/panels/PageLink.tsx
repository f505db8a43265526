import type { ComponentProps, ReactElement } from 'react';
import { useStore } from 'zustand';
import type { Page, Route } from '../../formats/link/link';
import { app } from '../../state/app';

interface Props extends ComponentProps<'a'> {
  readonly page: Page;
  readonly params: Route['params'];
}

/** A real link, so that a lecturer can copy it or open it in a new tab. */
export function PageLink({ page, params, children, ...rest }: Props): ReactElement {
  const presenting = useStore(app, ({ layout }) => layout === 'present');
  const query = new URLSearchParams({
    v: '1',
    view: page,
    ...params,
    ...(presenting && { layout: 'present' }),
  });
  // Links read a plus as itself, not as a space.
  const hash = `#${query.toString().replaceAll('+', '%20')}`;
  return (
    <a href={hash} {...rest}>
      {children}
    </a>
  );
}
