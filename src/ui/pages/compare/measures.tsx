import { memo, type ReactNode } from 'react';
import {
  isWeighted,
  kindOf,
  type Instance,
  type ItemKind,
  type Setting,
  type WelfareKey,
} from '../../../engine';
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
const TOTAL: Measure = { key: 'total', name: 'Total welfare', title: 'The sum of the agents’ values' };
const LEAST: Measure = { key: 'least', name: 'Least welfare', title: 'The smallest of the agents’ values' };

/** Mixed items have no ratio, and a geometric mean needs values that are not negative. */
const MEASURES: Record<ItemKind, readonly Measure[]> = {
  goods: [
    ...RATIOS,
    TOTAL,
    { key: 'nash', name: 'Nash welfare', title: 'The geometric mean of the agents’ values' },
    LEAST,
  ],
  chores: [
    ...RATIOS,
    { key: 'total', name: 'Total cost', title: 'The sum of the agents’ costs' },
    { key: 'least', name: 'Largest cost', title: 'The largest of the agents’ costs' },
  ],
  mixed: [TOTAL, LEAST],
};

/** The least value and the geometric mean treat all claims as equal, so entitlements leave them out. */
export function measuresOf(setting: Setting): readonly Measure[] {
  return MEASURES[kindOf(setting)].filter(
    ({ key }) => !isWeighted(setting) || (key !== 'nash' && key !== 'least'),
  );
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
