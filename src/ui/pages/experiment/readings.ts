import { ALGORITHMS } from '../../../algorithms';
import {
  cellsOf,
  differenceOf,
  meanBounds,
  meanOf,
  paperMean,
  type ExperimentCell,
  type ExperimentSettings,
  type Tally,
} from '../../../analysis';
import { KIND_NAMES } from '../../../content/experiment/findings';
import { sumOf } from '../../../engine';
import type { HeatMapView } from '../../../formats/link/experiment';

/** Rounds to the nearest, except that a mean below 1 never reads as 1. */
export function meanText(mean: number, places = 3): string {
  return mean === 1 ? '1' : Math.min(mean, 1 - 10 ** -places).toFixed(places);
}

export function signedText(difference: number, places = 3): string {
  const size = Math.abs(difference).toFixed(places);
  return Number(size) === 0 ? size : `${difference < 0 ? '−' : '+'}${size}`;
}

/** Rounded outwards. */
export function boundsText(tally: Tally): string {
  const [low, high] = meanBounds(tally);
  return `${Math.floor(low * 1000) / 1000} to ${Math.ceil(high * 1000) / 1000}`;
}

export function cellName({ agents, goods, kind }: ExperimentCell): string {
  return `${agents} agents, ${goods} goods, ${KIND_NAMES[kind]}`;
}

/** What one square of the heat map says. */
export interface CellReading {
  /** Sets the colour. */
  readonly value: number | null;
  readonly text: string;
  /** The smaller figure below. */
  readonly aside: string;
  readonly label: string;
}

export function readingOf(cell: ExperimentCell, tally: Tally, measure: HeatMapView): CellReading {
  const [mean, paper, difference] = [meanOf(tally), paperMean(cell), differenceOf(cell, tally)];
  const mark = tally.unproved > 0 ? '~' : '';
  const ours = mean !== null ? mark + meanText(mean) : tally.undecided > 0 ? '?' : '';
  const theirs = paper === null ? '' : meanText(paper);
  const gap = difference === null ? '' : signedText(difference);
  const ourFact =
    mean !== null
      ? `mean ${mark && 'of the best found '}${meanText(mean)}`
      : ours && `undecided, ${boundsText(tally)}`;
  const facts = [ourFact, theirs && `paper ${theirs}`, gap && `difference ${gap}`];
  const label = `${cellName(cell)}: ${facts.filter(Boolean).join(', ') || 'not run yet'}`;
  if (measure === 'mean') return { value: mean, text: ours, aside: theirs, label };
  if (measure === 'paper') return { value: paper, text: theirs, aside: ours, label };
  return { value: difference, text: gap && mark + gap, aside: '', label };
}

/** What the heat map comes to, in a sentence: this run's, or with no tallies the paper's. */
export function conclusionOf(settings: ExperimentSettings, tallies: readonly Tally[] | null): string {
  const means = cellsOf(settings).flatMap((cell, place) => {
    const mean = tallies ? meanOf(tallies[place]) : paperMean(cell);
    return mean === null ? [] : { cell, mean };
  });
  if (means.length === 0) return 'No cell has a figure yet.';
  const lowest = means.reduce((min, next) => (next.mean < min.mean ? next : min));
  const percent = (mean: number): string => `${Math.floor(mean * 100)}%`;
  const overall = sumOf(means.map(({ mean }) => mean)) / means.length;
  const algorithm = tallies ? settings.algorithm : 'efl';
  const promised = algorithm === 'efl' ? ', where only 50% is guaranteed' : '';
  return `On average, ${ALGORITHMS[algorithm].name} gives the worst-off agent ${percent(overall)} of her groupwise share${promised}. The hardest kind of instance gives ${percent(lowest.mean)}: ${cellName(lowest.cell)}.`;
}
