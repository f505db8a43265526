import { attempt, InputError, without } from '../../engine';
import type { Evidence } from '../../explain/picture';
import { Viewpoint } from '../../explain/viewpoint';
import type { AgentRule } from '../common/rule';
import type { EquityEvidence } from './rule';

export default function equityEvidence(view: Viewpoint, rule: AgentRule<EquityEvidence>): Evidence {
  const { say, instance, allocation, agent, name, own, amount } = view;
  const { other, holds, good } = rule.judge(say.valuations, allocation, agent);
  if (other === agent)
    return {
      text: 'With only one agent, there is nobody to compare with.',
      picture: view.titled(view.bundles()),
    };
  const [rival, bundle] = [say.agent(other), allocation[other]];
  const rest =
    good === null
      ? ''
      : `, or ${say.worth(other, without(bundle, good))} without the best good, ${say.good(good)}`;
  const verdict = holds
    ? `No other agent ${good === null ? 'has' : 'keeps'} more than ${name}`
    : `${good === null ? 'That' : 'Even that'} is more than ${name} has`;
  const text = `By their own values, ${name} holds ${amount(own)} and ${rival} holds ${say.worth(other, bundle)}${rest}. ${verdict}.`;
  // A picture has one row of values, so here each good takes its holder's.
  const row = view.owners.map((owner, item) => instance.values[owner === other ? other : agent][item]);
  const values = instance.values.with(agent, row);
  const shown = attempt(() => new Viewpoint({ ...instance, values }, allocation, agent));
  // The joined row can pass the limit on a common denominator.
  if (shown instanceof InputError) return { text, picture: view.titled([view.bundle(agent)]) };
  const piles = [agent, other].map((holder) => shown.bundle(holder, { setAside: good }));
  return {
    text,
    picture: shown.grouped([{ title: 'At each holder’s own values', piles }], { atOwnValues: true }),
  };
}
