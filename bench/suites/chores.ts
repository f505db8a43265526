import { indices, seededRandom } from '../../src/engine';
import { asChores, drawInstance, INSTANCES, KINDS, type Size } from '../instances';
import { printComparison } from '../peers/comparison';
import { printShareTable } from '../share-table';

const NEW_SIZES: readonly Size[] = [
  [10, 30],
  [20, 100],
];
const NEW_OF_EACH_SIZE = 100;

/** HiGHS takes most of a minute up to this many chores. */
const MAX_FOR_PEERS = 30;

export const title = 'chores: the 88 instances as costs, 200 new ones, and GMMS shares beside HiGHS';

export async function run(): Promise<void> {
  const instances = INSTANCES.map(asChores);
  printShareTable(instances);
  const random = seededRandom(1);
  const drawn = NEW_SIZES.flatMap((size) =>
    indices(NEW_OF_EACH_SIZE).map((place) => drawInstance(KINDS[place % KINDS.length], size, 1000, random)),
  );
  printShareTable(drawn.map(asChores));
  await printComparison(instances.filter(({ valuations }) => valuations.goodCount <= MAX_FOR_PEERS));
}
