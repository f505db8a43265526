import type { ReactElement } from 'react';
import { navigate } from '../../state/app';
import { Segments } from '../kit/Segments';

const OPTIONS = [
  { value: 'compare', label: 'Algorithms' },
  { value: 'allocations', label: 'All allocations' },
] as const;

/** Between the two pages that the header lists as Compare. */
export function CompareSwitch({ page }: { readonly page: (typeof OPTIONS)[number]['value'] }): ReactElement {
  return (
    <Segments
      label="What to compare"
      className="shrink-0"
      options={OPTIONS}
      value={page}
      onChange={navigate}
    />
  );
}
