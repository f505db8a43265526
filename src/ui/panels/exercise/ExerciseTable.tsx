import type { ComponentProps, ReactElement } from 'react';
import { useIsWide } from '../../kit/measure';
import { ValueTable } from '../ValueTable';

/** The statement gives the entitlements too, so a narrow screen does without their column. */
export function ExerciseTable({ instance, ...rest }: ComponentProps<typeof ValueTable>): ReactElement {
  return <ValueTable instance={useIsWide() ? instance : { ...instance, weights: undefined }} {...rest} />;
}
