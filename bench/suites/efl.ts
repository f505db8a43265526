import { runEfl } from '../../src/core/algorithms/efl';
import { generateValues } from '../../src/core/generate';
import { seededRandom } from '../../src/core/random';
import { integerValuations } from '../../src/core/valuations';
import { timed } from '../clock';
import { formatTime, printTable, type Suite } from '../suite';

export const efl: Suite = {
  title: 'Algorithm 1 with its trace, at 200×2,000',
  run() {
    const rows = (['uniform', 'gaussian'] as const).flatMap((distribution) =>
      [false, true].map((sameOrder) => {
        const recipe = { distribution, sameOrder, agents: 200, goods: 2000, top: 1_000_000 };
        const valuations = integerValuations(generateValues(recipe, seededRandom(1)));
        const { value, time } = timed(() => runEfl(valuations, 'turns'));
        return [distribution + (sameOrder ? '-sop' : ''), value.events.length, formatTime(time)];
      }),
    );
    printTable([['Kind', 'Steps', 'Time'], ...rows]);
  },
};
