import type { ReactElement } from 'react';
import type { Chart } from '../../../content/lessons/lesson';
import { Gains } from './Gains';
import { RatioChart } from './RatioChart';

const TITLES = { ratios: 'The GMMS ratio of Algorithm 1’s result', gains: 'What each agent holds' };

export function ChartPanel({
  chart,
  concealed,
}: {
  readonly chart: Chart;
  readonly concealed: boolean;
}): ReactElement {
  return (
    <section aria-label="Chart" className="panel shrink-0 grow space-y-2 px-4 py-3">
      <h2 className="heading">{TITLES[chart.kind]}</h2>
      {concealed ? (
        <p className="text-muted">Hidden until you answer.</p>
      ) : chart.kind === 'ratios' ? (
        <RatioChart {...chart} />
      ) : (
        <Gains {...chart} />
      )}
    </section>
  );
}
