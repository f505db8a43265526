import type { Outcome } from '../../state/results';
import { layoutRun } from '../graph/EnvyFigure';
import type { Size } from '../kit/measure';

/** Two agents stand side by side, and need little height. */
const FLAT = { width: 560, height: 200 };
const USUAL = { width: 560, height: 400 };
const LARGE = { width: 728, height: 520 };

/** The size at which a run is laid out for a file or for paper: the same on every screen, and for every step. */
export function stillSize(outcome: Outcome): Size {
  const sizes = outcome.doc.instance.agents.length <= 2 ? [FLAT, USUAL] : [USUAL];
  return sizes.find((size) => layoutRun(outcome, size)?.chip.label === 'name') ?? LARGE;
}
