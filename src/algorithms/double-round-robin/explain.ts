import type { TraceEvent } from '../../engine';
import { Narrator } from '../../explain/narrator';
import type { ExplainAlgorithm } from '../common/explain';
import { LINES } from './rule';

function narrate(event: TraceEvent, say: Narrator): string | undefined {
  if (event.type !== 'choose' && event.type !== 'take') return undefined;
  const { agent, line } = event;
  const name = say.agent(agent);
  const { choose, pass } = LINES;
  const unwanted = line < choose;
  if (event.type === 'take') {
    const among = unwanted ? 'of those that nobody wants' : 'of those that are left';
    return `${name} takes ${say.good(event.good)}, ${say.worthTo(agent, say.worth(agent, [event.good]))}: the best ${among}.${say.newEnvy(agent)}`;
  }
  if (line === pass) return `Nothing that is left is worth more than 0 to ${name}, who passes from now on.`;
  return unwanted
    ? `Nobody wants some of the ${say.words.item}s, so those go first, in turn. The turn goes to ${name}.`
    : `What somebody wants goes in reverse order, from the last agent. The turn goes to ${name}.`;
}

export default (() => ({
  phrase: 'double round robin',
  summary: 'The agents take turns at the items that nobody wants, and then in reverse order at the rest.',
  guarantee: 'EF1',
  pseudocode: [
    'while an item that nobody wants is left:',
    '  the turn passes on, to end at the last agent',
    '  she takes her best of those items',
    'while the pool has items:',
    '  the turn passes back, from the last agent',
    '  she takes her best item, if it is above 0',
    '  or else she passes',
  ],
  narrate,
})) satisfies ExplainAlgorithm;
