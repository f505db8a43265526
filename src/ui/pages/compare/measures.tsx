import { memo, type ReactNode } from 'react';
import { kindOf, welfareKeysOf, type Instance, type Setting, type WelfareKey } from '../../../engine';
import type { ComparedAllocation } from '../../../state/comparison';
import { RatioFigure, WelfareFigure } from './Cells';

type RatioKey = 'gmms' | 'mms';

/** A number by which allocations are ranked. */
export interface Measure {
  readonly key: WelfareKey | RatioKey;
  readonly name: string;
  readonly title: string;
}

const RATIOS: readonly Measure[] = [
  {
    key: 'gmms',
    name: 'GMMS ratio',
    title: 'What the worst off agent has, divided by her share in her best group',
  },
  { key: 'mms', name: 'MMS ratio', title: 'What the worst off agent has, divided by her maximin share' },
];
const WELFARE: Record<WelfareKey, Measure> = {
  total: { key: 'total', name: 'Total welfare', title: 'The sum of the agents’ values' },
  nash: { key: 'nash', name: 'Nash welfare', title: 'The geometric mean of the agents’ values' },
  least: { key: 'least', name: 'Least welfare', title: 'The smallest of the agents’ values' },
};
const COSTS: Record<WelfareKey, Measure> = {
  ...WELFARE,
  total: { key: 'total', name: 'Total cost', title: 'The sum of the agents’ costs' },
  least: { key: 'least', name: 'Largest cost', title: 'The largest of the agents’ costs' },
};

/** Mixed items have no ratio. */
export function measuresOf(setting: Setting): readonly Measure[] {
  const kind = kindOf(setting);
  const named = kind === 'chores' ? COSTS : WELFARE;
  return [...(kind === 'mixed' ? [] : RATIOS), ...welfareKeysOf(setting).map((key) => named[key])];
}

const isRatio = (key: Measure['key']): key is RatioKey => key === 'gmms' || key === 'mms';

// Verdicts arrive many times a second, and the welfare stays as it is.
const SteadyWelfare = memo(WelfareFigure);

export function figureOf(
  { key }: Measure,
  { checks, welfare }: ComparedAllocation,
  instance: Instance,
): ReactNode {
  return isRatio(key) ? (
    <RatioFigure verdict={checks[key]} />
  ) : (
    <SteadyWelfare welfare={welfare} measure={key} instance={instance} />
  );
}
