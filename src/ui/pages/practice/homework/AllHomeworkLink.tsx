import type { ReactElement } from 'react';
import { PageLink } from '../../../panels/PageLink';

export function AllHomeworkLink(): ReactElement {
  return (
    <PageLink
      page="practice"
      params={{ part: 'homework' }}
      className="shrink-0 py-1 text-xs font-medium text-accent hover:underline print:hidden"
    >
      All homework
    </PageLink>
  );
}
