import { rational, toFraction, weightOf } from '../../engine';
import type { Evidence } from '../../explain/picture';
import { Viewpoint } from '../../explain/viewpoint';
import type { AgentRule } from '../common/rule';
import type { ProportionEvidence } from './rule';

export default function proportionEvidence(view: Viewpoint, rule: AgentRule<ProportionEvidence>): Evidence {
  const { say, allocation, agent, name, own, amount } = view;
  const { valuations, words } = say;
  const { total, due, divisor, good, reached, holds } = rule.judge(valuations, allocation, agent);
  const part = toFraction(rational(weightOf(valuations, agent), divisor));
  const [all, passes, fails] = valuations.inCosts
    ? [`All the chores would cost ${name} ${amount(total)}`, 'is no more', 'is too much']
    : [`${name} values all the ${words.item}s at ${amount(total)}`, 'is enough', 'falls short'];
  const helped =
    good === null
      ? ''
      : `, or ${amount(reached)} ${allocation[agent].includes(good) ? 'without' : 'with'} ${say.good(good)}`;
  const levels = [{ label: `${part} of all`, kind: 'average', units: due, divisor }] as const;
  return {
    text: `${all}, and ${part} of that is ${amount(due, divisor)}. ${name} ${words.holds} ${amount(own)}${helped}, which ${holds ? passes : fails}.`,
    picture: view.titled(view.withPool(view.bundles()), { levels }),
  };
}
