import { indices } from '../../engine/model/allocation';
import { cellsOf, type ExperimentCell, type ExperimentSettings } from './settings';
import { emptyTally, mergeTallies, type Tally } from './tally';

/** The instances of a cell from `from` up to, but not including, `to`. */
export interface Batch {
  readonly cell: ExperimentCell;
  readonly from: number;
  readonly to: number;
}

/** Something that runs one batch at a time, such as a worker. It may report on the way. */
export type BatchRunner = (batch: Batch, onUpdate: (tally: Tally) => void) => Promise<Tally>;

const FIRST_BATCH = 10;
const MAX_BATCH = 2000;

/** Every cell gets a few instances before any gets more, so the whole picture shows early and then sharpens. */
function* batchesOf(settings: ExperimentSettings): Generator<Batch & { readonly place: number }> {
  const cells = cellsOf(settings);
  for (let from = 0; from < settings.instances;) {
    const to = Math.min(from + Math.min(FIRST_BATCH + 9 * from, MAX_BATCH), settings.instances);
    yield* cells.map((cell, place) => ({ cell, place, from, to }));
    from = to;
  }
}

/** Deals the experiment out over the runners. Gives one tally for each of `cellsOf(settings)`. */
export async function runExperiment(
  settings: ExperimentSettings,
  runners: readonly BatchRunner[],
  onUpdate: (tallies: readonly Tally[]) => void = () => {},
): Promise<readonly Tally[]> {
  const finished = indices(cellsOf(settings).length).map(emptyTally);
  const underWay = new Map<number, { readonly place: number; readonly tally: Tally }>();
  const report = (): void => {
    const tallies = [...finished];
    for (const { place, tally } of underWay.values()) tallies[place] = mergeTallies(tallies[place], tally);
    onUpdate(tallies);
  };
  const batches = batchesOf(settings);
  await Promise.all(
    runners.map(async (run, runner) => {
      for (const { place, ...batch } of batches) {
        const tally = await run(batch, (partial) => {
          underWay.set(runner, { place, tally: partial });
          report();
        });
        underWay.delete(runner);
        finished[place] = mergeTallies(finished[place], tally);
        report();
      }
    }),
  );
  return finished;
}
