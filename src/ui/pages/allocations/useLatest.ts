import { useState } from 'react';
import { useComputation, type ComputationState, type Compute } from '../../kit/useComputation';

/** The last answer that any of these works gave, so that a figure stays in place while the next is made. */
export function useLatest<T>(work: Compute<T | null>): ComputationState<T> & { readonly stale: boolean } {
  const { value: fresh, ...controls } = useComputation(work, Infinity);
  const [cached, setCached] = useState<T>();
  if (fresh && fresh !== cached) setCached(fresh);
  return { ...controls, value: fresh ?? cached, stale: !fresh };
}
