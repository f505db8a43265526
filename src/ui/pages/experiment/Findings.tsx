import type { ReactElement } from 'react';
import {
  agreementOf,
  BINS,
  cellsOf,
  meanOf,
  totalOf,
  type ExperimentSettings,
  type Tally,
} from '../../../analysis';
import { doubtsOf, existenceText, timingText } from '../../../content/experiment/findings';
import { countOf } from '../../../engine';
import { boundsText, meanText } from './readings';

interface Props {
  readonly settings: ExperimentSettings;
  readonly tallies: readonly Tally[];
}

/** The three findings of the paper's section 7, as this run has them. */
export function Findings({ settings, tallies }: Props): ReactElement | null {
  const total = totalOf(tallies);
  if (total.count === 0) return null;
  const mean = meanOf(total);
  const agreement = agreementOf(cellsOf(settings), tallies);
  const exact = `; ${total.bins[BINS].toLocaleString('en')} of the results are exactly GMMS`;
  const findings = [
    `Over ${countOf(total.count, 'instance')}, the mean ratio is ${mean === null ? boundsText(total) : (total.unproved > 0 ? '~' : '') + meanText(mean) + exact}.`,
    agreement &&
      `Over ${countOf(agreement.cells, 'cell')}, it differs from the paper’s Figure 1 by ${agreement.mean.toFixed(4)} on average, and by ${agreement.largest.toFixed(4)} at most.`,
    settings.search && existenceText(total),
    settings.search && timingText(settings, tallies),
    ...doubtsOf(settings, total),
  ];
  return (
    <ul aria-label="Findings" className="space-y-1 border-l-3 border-accent pl-3 tabular-nums">
      {findings.map((text, place) => text && <li key={place}>{text}</li>)}
    </ul>
  );
}
