import {
  bundleValue,
  compare,
  formatAmount,
  indices,
  lcm,
  membersOf,
  without,
  type Bundle,
} from '../../engine';
import { exactSumOver } from '../../engine/model/sums';
import { ifPlainGoods, type AgentRule } from '../common/rule';
import type { AgentEvidence } from '../common/verdict';

export interface EquityEvidence extends AgentEvidence {
  /** The best off of the others, by his own values, or she herself if she is alone. */
  readonly other: number;
  /** His bundle, in his units. */
  readonly theirs: bigint;
  /** The good that is set aside from it. */
  readonly good: number | null;
}

export interface EquityWitness {
  readonly agent: number;
  readonly other: number;
  /** Each bundle at its holder's values. */
  readonly own: string;
  readonly theirs: string;
  /** The good that is set aside from the other's. */
  readonly good: number | null;
}

/** Each agent must be as well off as every other is without the good that `setAside` picks from his bundle. */
export function equitability(
  setAside: (row: readonly bigint[], bundle: Bundle) => number | null,
): Pick<AgentRule<EquityEvidence, EquityWitness>, 'kind' | 'judge' | 'report' | 'tabulate'> {
  const restOf = (row: readonly bigint[], bundle: Bundle): bigint => {
    const good = setAside(row, bundle);
    return exactSumOver(row, bundle) - (good === null ? 0n : row[good]);
  };
  return {
    kind: 'agent',
    judge(valuations, allocation, agent) {
      const { units, scales } = valuations;
      const rests = allocation.map((bundle, holder) => ({
        numerator: restOf(units[holder], bundle),
        denominator: scales[holder],
      }));
      const others = without(indices(allocation.length), agent);
      const other = others.reduce(
        (best, next) => (compare(rests[next], rests[best]) > 0 ? next : best),
        others.at(0) ?? agent,
      );
      const [reached, theirs] = [agent, other].map((holder) =>
        bundleValue(valuations, holder, allocation[holder]),
      );
      const [due, divisor] = [rests[other].numerator * scales[agent], scales[other]];
      const good = setAside(units[other], allocation[other]);
      return { agent, holds: reached * divisor >= due, reached, due, divisor, other, theirs, good };
    },
    report: ({ agent, other, reached, theirs, good }, instance) => ({
      agent,
      other,
      own: formatAmount(instance, agent, reached),
      theirs: formatAmount(instance, other, theirs),
      good,
    }),
    tabulate({ units, scales }, ranks) {
      const common = scales.reduce(lcm);
      const tableOf = (worth: typeof restOf): bigint[][] =>
        units.map((row, agent) =>
          Array.from(
            ranks[agent].matching[agent],
            (_, mask) => worth(row, membersOf(mask)) * (common / scales[agent]),
          ),
        );
      const [owns, rests] = [tableOf(exactSumOver), tableOf(restOf)];
      return (bundles) =>
        owns.every((own, agent) => rests.every((rest, other) => own[bundles[agent]] >= rest[bundles[other]]));
    },
  };
}

export const eq = {
  name: 'EQ',
  optional: true,
  appliesTo: ifPlainGoods,
  ...equitability(() => null),
} satisfies AgentRule;
