import { runEfl } from '../../src/core/algorithms/efl';
import { generateValues } from '../../src/core/generate';
import { seededRandom } from '../../src/core/random';
import { integerValuations } from '../../src/core/valuations';
import { timed } from '../clock';
import { KINDS } from '../instances';
import { formatTime, printTable, type Suite } from '../suite';

export const efl: Suite = {
  title: 'Algorithm 1 with its trace, at 200×2,000',
  run() {
    const rows = KINDS.map((kind) => {
      const valuations = integerValuations(
        generateValues({ ...kind, agents: 200, goods: 2000, top: 1_000_000 }, seededRandom(1)),
      );
      const { value, time } = timed(() => runEfl(valuations, 'turns'));
      return [kind.name, value.events.length, formatTime(time)];
    });
    printTable([['Kind', 'Steps', 'Time'], ...rows]);
  },
};
