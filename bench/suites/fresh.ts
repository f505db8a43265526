import { generateValues, seededRandom } from '../../src/engine';
import { instanceOf, INSTANCES, KINDS } from '../instances';
import { printShareTable } from '../share-table';
import type { Suite } from '../suite';

const SEED = Number(process.env.BENCH_SEED ?? 1);

export const fresh: Suite = {
  title: `the same on 88 new instances of the same kinds (BENCH_SEED=${SEED})`,
  run() {
    const instances = INSTANCES.map(({ valuations }, place) => {
      const kind = KINDS[place % KINDS.length];
      const recipe = { ...kind, agents: valuations.agentCount, goods: valuations.goodCount, top: 1000 };
      return instanceOf(kind.name, generateValues(recipe, seededRandom(SEED, place)));
    });
    printShareTable(instances);
  },
};
