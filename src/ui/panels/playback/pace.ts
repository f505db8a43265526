import type { TraceEvent } from '../../../engine';

/** How long a good takes to fly, at normal speed. */
export const FLIGHT_MS = 600;

/** How long playback rests on each kind of step at normal speed: time to watch it, and to read its sentence. */
export const DWELL_MS: Record<TraceEvent['type'], number> = {
  choose: 1100,
  take: 1600,
  cycle: 2400,
  swap: 2400,
  assign: 2400,
};
