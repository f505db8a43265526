import { memo, type ReactNode } from 'react';
import { describeMeasure, isRatio, type ComparedMeasure } from '../../../content/measures';
import { settingOf, welfareKeysOf, type Instance } from '../../../engine';
import type { NotionChoice } from '../../../notions';
import { comparedRatios, type ComparedAllocation } from '../../../state/comparison';
import { RatioFigure, WelfareFigure } from './Cells';

export function comparedMeasures(
  instance: Instance,
  choice: NotionChoice,
): { key: ComparedMeasure; name: string; title: string }[] {
  const setting = settingOf(instance);
  return [...comparedRatios(setting, choice), ...welfareKeysOf(setting)].map((key) => ({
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
  return isRatio(key) ? (
    <RatioFigure verdict={checks[key]} />
  ) : (
    <SteadyWelfare welfare={welfare} measure={key} instance={instance} />
  );
}
