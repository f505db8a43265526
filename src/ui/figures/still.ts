import type { Outcome } from '../../state/results';
import { layoutRun } from '../graph/EnvyFigure';
import type { Size } from '../kit/measure';

const USUAL = { width: 560, height: 400 };
const LARGE = { width: 728, height: 520 };

/** The size at which a run is laid out for a file or for paper: the same on every screen, and for every step. */
export function stillSize(outcome: Outcome): Size {
  return layoutRun(outcome, USUAL)?.chip.label === 'name' ? USUAL : LARGE;
}
