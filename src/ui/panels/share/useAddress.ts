import { useEffect, useState } from 'react';
import { START_VIEW } from '../../../document/view';
import type { Page, Route } from '../../../formats/link/link';
import { addressOf } from '../../../state/address';

/** The whole address of a page with these parameters; undefined until it is written, or if it is too long. */
export function useAddress(page: Page, params: Route['params']): string | undefined {
  const wanted = JSON.stringify(params);
  const [written, setWritten] = useState<{ wanted: string; address?: string }>();
  useEffect(() => {
    const link = {
      page,
      params: JSON.parse(wanted) as Route['params'],
      layout: 'full',
      doc: null,
      view: START_VIEW,
    } as const;
    void addressOf(link).then((address) => setWritten({ wanted, address }));
  }, [page, wanted]);
  return written?.wanted === wanted ? written.address : undefined;
}
