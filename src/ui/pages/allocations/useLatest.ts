import { useState } from 'react';
import { useComputation, type Compute } from '../../kit/useComputation';

/** The last answer that any of these works gave, so that a figure stays in place while the next is made. */
export function useLatest<T>(work: Compute<T | null> | null): {
  readonly value: T | undefined;
  readonly stale: boolean;
} {
  const { value: fresh } = useComputation(work, Infinity);
  const [kept, setKept] = useState<T>();
  if (fresh && fresh !== kept) setKept(fresh);
  return { value: fresh ?? kept, stale: !fresh };
}
