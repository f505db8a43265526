import { seededRandom } from '../../src/engine';
import { drawInstance, INSTANCES, KINDS } from '../instances';
import { printShareTable } from '../share-table';

const SEED = Number(process.env.BENCH_SEED ?? 1);

export const title = `the same on 88 new instances of the same kinds (BENCH_SEED=${SEED})`;

export function run(): void {
  const instances = INSTANCES.map(({ valuations: { agentCount, goodCount } }, place) =>
    drawInstance(KINDS[place % KINDS.length], [agentCount, goodCount], 1000, seededRandom(SEED, place)),
  );
  printShareTable(instances);
}
