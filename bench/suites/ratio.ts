import { gmmsRatio, indices, seededRandom } from '../../src/engine';
import { timed } from '../clock';
import { drawInstance, KINDS } from '../instances';
import { formatTime } from '../report';

const CALLS = 96_000;
const BATCH = 1000;

export const title = 'the exact GMMS ratio at the paper’s sizes';

export function run(): void {
  const random = seededRandom(1);
  let time = 0;
  for (let batch = 0; batch < CALLS / BATCH; batch++) {
    const size = [3 + ((batch >> 2) % 3), 4 + Math.floor(batch / 12)] as const;
    const instances = indices(BATCH).map(() => drawInstance(KINDS[batch % 4], size, 1e6, random));
    time += timed(() =>
      instances.map(({ valuations, allocation }) => gmmsRatio(valuations, allocation)),
    ).time;
  }
  console.log(
    `${formatTime(time / CALLS)} a call, over ${CALLS.toLocaleString('en')} instances of 3 to 5 agents and 4 to 11 goods.`,
  );
}
