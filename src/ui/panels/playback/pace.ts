import { useStore } from 'zustand';
import { cueOf, type DocScene } from '../../../document/scene';
import { innerEvent, type TraceEvent } from '../../../engine';
import { preferences } from '../../../state/preferences';
import { useMedia } from '../../kit/measure';

/** How long a good takes to fly, at normal speed. */
const FLIGHT_MS = 600;

/** Milliseconds for a good to fly at the chosen speed; 0 for a reader who wants no motion. */
export function useFlightTime(): number {
  const speed = useStore(preferences, (chosen) => chosen.speed);
  return useMedia('(prefers-reduced-motion: reduce)') ? 0 : FLIGHT_MS / speed;
}

const DWELL_MS: Partial<Record<TraceEvent['type'], number>> = { choose: 1100, take: 1600 };
const DEFAULT_DWELL_MS = 2400;

/** How long playback rests on a step at normal speed: time to watch it, and to read its sentence. */
export function dwellOn({ doc, event }: DocScene): number {
  const inner = event ? innerEvent(event) : undefined;
  return cueOf(doc, inner)?.dwell ?? DWELL_MS[inner?.type ?? 'choose'] ?? DEFAULT_DWELL_MS;
}
