import { generateValues, seededRandom } from '../../src/engine';
import { runEfl } from '../../src/engine/algorithms/efl';
import { integerValuations } from '../../src/engine/model/valuations';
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
