import { bundleValue, formatAmount, indices, marginalValue, proportionalShare } from '../../engine';
import { always, ifAdditive, type AgentRule } from '../common/rule';
import type { AgentEvidence } from '../common/verdict';

export interface ProportionEvidence extends AgentEvidence {
  readonly own: bigint;
  /** All the items together. */
  readonly total: bigint;
  /** Where she falls short and a relaxation helps: the item that she drops if it is hers, and else gains. */
  readonly good: number | null;
}

export interface ProportionWitness {
  readonly agent: number;
  readonly own: string;
  readonly total: string;
  readonly share: string;
  /** For a relaxation: the item that she gains or drops, or null if she needs none. */
  readonly good?: number | null;
}

interface Relaxation {
  /** The item to gain or drop, given what each would add to her utility. */
  readonly choose: (gains: readonly bigint[]) => number | null;
  /** The same on ranks: what she reaches from this bit mask. */
  readonly reach: (own: Int32Array, bundle: number) => number;
}

/** Proportionality, or a relaxation of it by one item. */
export function proportionality(
  relaxation?: Relaxation,
): Omit<AgentRule<ProportionEvidence, ProportionWitness>, 'name' | 'appliesTo' | 'proofs'> {
  return {
    kind: 'agent',
    countsPool: true,
    judge(valuations, allocation, agent) {
      const mine = allocation[agent];
      const own = bundleValue(valuations, agent, mine);
      const { total, due, divisor } = proportionalShare(valuations, agent);
      let [good, reached]: [number | null, bigint] = [null, own];
      if (relaxation && own * divisor < due) {
        const gains = indices(valuations.goodCount).map((item) =>
          marginalValue(valuations, agent, mine, item),
        );
        for (const item of mine) gains[item] = -gains[item];
        good = relaxation.choose(gains);
        if (good !== null) reached += gains[good];
      }
      return { agent, holds: reached * divisor >= due, own, total, due, divisor, good, reached };
    },
    report({ agent, own, total, due, divisor, good }, instance) {
      const amount = (units: bigint, by?: bigint): string => formatAmount(instance, agent, units, by);
      return {
        agent,
        own: amount(own),
        total: amount(total),
        share: amount(due, divisor),
        ...(relaxation && { good }),
      };
    },
    tabulate(valuations, ranks) {
      const passes = ranks.map(({ matching, amounts }, agent) => {
        const { due, divisor } = proportionalShare(valuations, agent);
        const [own, enough] = [
          matching[agent],
          amounts.findLastIndex((amount) => amount * divisor < due) + 1,
        ];
        return new Uint8Array(own.length).map((_, bundle) =>
          Number(own[bundle] >= enough || (!!relaxation && relaxation.reach(own, bundle) >= enough)),
        );
      });
      return (bundles) => passes.every((table, agent) => table[bundles[agent]]);
    },
  };
}

export const prop = {
  ...proportionality(),
  name: 'PROP',
  implies: { mms: ifAdditive, prop1: always },
  proofs: { 'prop-mms': ['prop', 'mms'] },
} satisfies AgentRule;
