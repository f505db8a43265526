import { generateValues, integerValuations, seededRandom } from '../../src/engine';
import { runEfl } from '../../src/algorithms/efl/rule';
import { timed } from '../clock';
import { KINDS } from '../instances';
import { formatTime, printTable } from '../report';

export const title = 'Algorithm 1 with its trace, at 200×2,000';

export function run(): void {
  const rows = KINDS.map((kind) => {
    const values = generateValues({ ...kind, agents: 200, goods: 2000, top: 1e6 }, seededRandom(1));
    const valuations = integerValuations(values);
    const { value, time } = timed(() => runEfl(valuations, 'turns'));
    return [kind.name, value.events.length, formatTime(time)];
  });
  printTable(['Kind', 'Steps', 'Time'], ...rows);
}
