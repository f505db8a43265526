import { generateValues, gmmsRatio, indices, seededRandom } from '../../src/engine';
import { timed } from '../clock';
import { instanceOf, KINDS } from '../instances';
import { formatTime, type Suite } from '../suite';

const CALLS = 96_000;
const BATCH = 1000;

export const ratio: Suite = {
  title: 'the exact GMMS ratio at the paper’s sizes',
  run() {
    const random = seededRandom(1);
    let time = 0;
    for (let batch = 0; batch < CALLS / BATCH; batch++) {
      const kind = KINDS[batch % 4];
      const recipe = { ...kind, agents: 3 + ((batch >> 2) % 3), goods: 4 + Math.floor(batch / 12), top: 1e6 };
      const instances = indices(BATCH).map(() => instanceOf(kind.name, generateValues(recipe, random)));
      time += timed(() =>
        instances.map(({ valuations, allocation }) => gmmsRatio(valuations, allocation)),
      ).time;
    }
    console.log(
      `${formatTime(time / CALLS)} a call, over ${CALLS.toLocaleString('en')} instances of 3 to 5 agents and 4 to 11 goods.`,
    );
  },
};
