import type { ReactElement } from 'react';
import { navigate } from '../../state/app';
import { Segments } from '../kit/Segments';

const OPTIONS = [
  { value: 'compare', label: 'Algorithms' },
  { value: 'allocations', label: 'All allocations' },
  { value: 'experiment', label: 'Experiment' },
] as const;

/** Between the pages that the header lists as Compare. */
export function CompareSwitch({ page }: { readonly page: (typeof OPTIONS)[number]['value'] }): ReactElement {
  return (
    <Segments
      label="What to compare"
      landing
      className="shrink-0 max-sm:w-full max-sm:*:px-1.5"
      options={OPTIONS}
      value={page}
      onChange={navigate}
    />
  );
}
