import type { ComponentProps, MouseEvent, ReactElement } from 'react';
import { useStore } from 'zustand';
import type { Page, Route } from '../../formats/link/link';
import { toParams } from '../../formats/link/query';
import { app } from '../../state/app';
import { useNotionChoice } from './workspace';

interface Props extends Omit<ComponentProps<'a'>, 'href' | 'onClick'> {
  readonly page: Page;
  readonly params: Route['params'];
}

/** A real link, so that a lecturer can copy it or open it in a new tab. A click on it stays in the current layout. */
export function PageLink({ page, params, children, ...rest }: Props): ReactElement {
  const layout = useStore(app, (state) => state.layout);
  const notions = useNotionChoice();
  const query = new URLSearchParams({
    v: '1',
    view: page,
    ...params,
    ...toParams({ layout: layout === 'present' && layout, notions: notions?.join() }),
  });
  // Links read a plus as itself, not as a space.
  const hash = `#${query.toString().replaceAll('+', '%20')}`;
  // In a frame, following the link would open the whole app there, and add to the host page's history.
  const stayEmbedded = (event: MouseEvent<HTMLAnchorElement>): void => {
    if (layout !== 'embed' || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    location.replace(`${event.currentTarget.href}&layout=embed`);
  };
  return (
    <a href={hash} onClick={stayEmbedded} {...rest}>
      {children}
    </a>
  );
}
