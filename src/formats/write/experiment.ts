import { cellsOf, KIND_KEYS, meanBounds, type ExperimentSettings, type Tally } from '../../analysis';

const SCALE = 1e6;

/** "0.97"; "0.96..0.98" if some ratio is undecided; with "~" in front if some result is only the best found. */
function meanText(tally: Tally): string {
  const [low, high] = meanBounds(tally).map((bound) => bound * SCALE);
  const text =
    tally.undecided > 0
      ? `${Math.floor(low) / SCALE}..${Math.ceil(high) / SCALE}`
      : `${Math.round(high) / SCALE}`;
  return tally.unproved > 0 ? `~${text}` : text;
}

/** A finished experiment in the shape of Figure 1. Times are left out, so the same settings give the same text. */
export function writeExperimentCsv(settings: ExperimentSettings, tallies: readonly Tally[]): string {
  const columns: Record<string, (tally: Tally) => string | number> = {
    '': meanText,
    ...(settings.search && {
      _found: ({ found }) => found,
      _none: ({ none }) => none,
      _undecided: ({ count, found, none }) => count - found - none,
    }),
  };
  const heading = Object.keys(columns).flatMap((suffix) => KIND_KEYS.map((kind) => kind + suffix));
  const rows = cellsOf(settings).flatMap(({ agents, goods, kind }, place) => {
    if (kind !== KIND_KEYS[0]) return [];
    const row = tallies.slice(place, place + KIND_KEYS.length);
    return [[agents, goods, ...Object.values(columns).flatMap((write) => row.map(write))]];
  });
  return [['agents', 'goods', ...heading], ...rows].map((row) => `${row.join(',')}\n`).join('');
}
