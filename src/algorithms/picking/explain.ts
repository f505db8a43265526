import { countOf, type Run, type TraceEvent } from '../../engine';
import { Narrator } from '../../explain/narrator';
import type { ExplainAlgorithm } from '../common/explain';

function narrate(event: TraceEvent, say: Narrator, { events }: Run): string | undefined {
  if (event.type !== 'choose') return undefined;
  const { agent } = event;
  const name = say.agent(agent);
  const turns = events.filter((each) => each.type === 'choose' && each.agent === agent).length;
  const entitlement = say.valuations.weights
    ? `, with an entitlement of ${say.instance.weights?.[agent]},`
    : '';
  return `The sequence names ${name}, who${entitlement} gets ${turns} of the ${countOf(say.valuations.goodCount, 'pick')}.`;
}

export default (() => ({
  phrase: 'the picking sequence',
  summary:
    'Each takes her best item when the sequence names her. Unless one is given, turns are in proportion to entitlements.',
  guarantee: 'EF1, unless you give a sequence',
  pseudocode: [
    'while the pool has items:',
    '  the turn passes to the next agent in the sequence',
    '  she takes her best item in the pool',
  ],
  narrate,
})) satisfies ExplainAlgorithm;
