import { useStore } from 'zustand';
import type { TraceEvent } from '../../../engine';
import { preferences } from '../../../state/preferences';
import { useMedia } from '../../kit/measure';

/** How long a good takes to fly, at normal speed. */
const FLIGHT_MS = 600;

/** Milliseconds for a good to fly at the chosen speed; 0 for a reader who wants no motion. */
export function useFlightTime(): number {
  const speed = useStore(preferences, (chosen) => chosen.speed);
  return useMedia('(prefers-reduced-motion: reduce)') ? 0 : FLIGHT_MS / speed;
}

/** How long playback rests on each kind of step at normal speed: time to watch it, and to read its sentence. */
export const DWELL_MS: Record<TraceEvent['type'], number> = {
  choose: 1100,
  take: 1600,
  cycle: 2400,
  swap: 2400,
  assign: 2400,
  receive: 2400,
  cut: 3000,
  target: 3000,
  bag: 1600,
  sort: 3600,
  ranked: 1600,
};
