import type { Run } from '../../engine';
import { without } from '../../engine/model/allocation';
import type { Valuations } from '../../engine/model/valuations';
import { Recorder } from '../common/recorder';
import type { AlgorithmRule } from '../common/rule';

export const LINES = { chooseUnwanted: 1, takeUnwanted: 2, choose: 4, take: 5, pass: 6 } as const;

function run(valuations: Valuations): Run {
  const { agentCount, units } = valuations;
  const recorder = new Recorder(valuations);
  let unwanted = recorder.pool.filter((item) => units.every((row) => row[item] <= 0n));
  while (unwanted.length > 0) {
    // Counted back from the last pick, which is the last agent's.
    const agent = agentCount - 1 - ((unwanted.length - 1) % agentCount);
    const item = recorder.favourite(agent, unwanted);
    recorder.choose(agent, LINES.chooseUnwanted);
    recorder.take(agent, item, LINES.takeUnwanted);
    unwanted = without(unwanted, item);
  }
  // The pool only shrinks, so an agent who passes once is out.
  const passed = new Set<number>();
  for (let turn = 0; recorder.pool.length > 0; turn++) {
    const agent = agentCount - 1 - (turn % agentCount);
    if (passed.has(agent)) continue;
    const item = recorder.favourite(agent);
    if (recorder.gain(agent, item) > 0n) {
      recorder.choose(agent, LINES.choose);
      recorder.take(agent, item, LINES.take);
    } else {
      passed.add(agent);
      recorder.choose(agent, LINES.pass);
    }
  }
  return recorder.result();
}

/** Aziz, Caragiannis, Igarashi and Walsh. */
export const doubleRoundRobin = {
  name: 'Double round robin',
  appliesTo: ({ plain }) => plain,
  isDefault: ({ signed }) => signed,
  guarantee: () => ({ meets: ['ef1'] }),
  run,
} satisfies AlgorithmRule;
