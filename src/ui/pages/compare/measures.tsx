import { memo, type ReactNode } from 'react';
import { describeMeasure, type ComparedMeasure } from '../../../content/measures';
import { settingOf, welfareKeysOf, type Instance } from '../../../engine';
import type { ComparedAllocation } from '../../../state/comparison';
import { RatioFigure, WelfareFigure } from './Cells';

/** Mixed items have no ratio. */
export function comparedMeasures(
  instance: Instance,
): { key: ComparedMeasure; name: string; title: string }[] {
  const ratios = instance.kind === 'mixed' ? [] : (['gmms', 'mms'] as const);
  return [...ratios, ...welfareKeysOf(settingOf(instance))].map((key) => ({
    key,
    ...describeMeasure(instance, key),
  }));
}

// Verdicts arrive many times a second, and the welfare stays as it is.
const SteadyWelfare = memo(WelfareFigure);

export function figureOf(
  key: ComparedMeasure,
  { checks, welfare }: ComparedAllocation,
  instance: Instance,
): ReactNode {
  return key === 'gmms' || key === 'mms' ? (
    <RatioFigure verdict={checks[key]} />
  ) : (
    <SteadyWelfare welfare={welfare} measure={key} instance={instance} />
  );
}
