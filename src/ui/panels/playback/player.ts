/** Anything that is played step by step: a run, or a proof. */
export interface Player {
  readonly step: number;
  readonly last: number;
  /** The steps at which a cycle is found, each followed by its swap; null where there can be none. */
  readonly cycles: readonly number[] | null;
  readonly playing: boolean;
  /** How long playback rests on this step at normal speed; null while the steps are out of date. */
  readonly dwell: number | null;
  readonly goTo: (step: number, playing?: boolean) => void;
}

export function togglePlaying({ step, last, playing, goTo }: Player): void {
  if (playing) goTo(step);
  else goTo(step >= last ? 0 : step + 1, true);
}
