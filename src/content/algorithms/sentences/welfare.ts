import { bundleValue, compare, fromUnits, indices, type Run, type TraceEvent } from '../../../engine';
import type { Narrator } from '../../narration/narrator';

export function narrateNash(_: TraceEvent, say: Narrator, { search }: Run): string {
  const { length } = say.after;
  if (search !== 'optimal')
    return `The best found so far, not proved optimal, has these values: ${say.values(indices(length))}.`;
  const served = indices(length).filter((agent) => bundleValue(say.valuations, agent, say.after[agent]) > 0n);
  if (served.length === 0) return 'Nobody values any good, so every allocation is as good as any other.';
  const values = say.values(served);
  const some =
    served.length < length
      ? `Only ${served.length} of ${length} values can be positive. No allocation with that many`
      : 'No allocation';
  return `${some} has a larger product of values than this one: ${values}.`;
}

export function narrateLeximin(_: TraceEvent, say: Narrator, { search }: Run): string {
  const { valuations, after } = say;
  const owns = after.map((bundle, agent) =>
    fromUnits(valuations, agent, bundleValue(valuations, agent, bundle)),
  );
  const values = say.values(indices(after.length).sort((a, b) => compare(owns[a], owns[b])));
  return search === 'optimal'
    ? `From the worst off up: ${values}. No allocation beats this list at the first place where they differ.`
    : `The best found so far, not proved optimal, has these ${say.words.value}s from the worst off up: ${values}.`;
}
