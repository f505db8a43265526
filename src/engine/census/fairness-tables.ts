import { indices } from '../model/allocation';
import { exactSumOf } from '../model/sums';
import { totalValue, weightOf, type Valuations } from '../model/valuations';
import { notionsOf } from '../notions/notions';
import { GroupShares } from './group-shares';
import { holdsBit, holdsBits, type Pattern } from './patterns';
import type { Ranks } from './ranks';

const [EF, EF1, EFL, EFX, EFX0, PROP, PROP1, MMS, PMMS, GMMS] = (
  ['ef', 'ef1', 'efl', 'efx', 'efx0', 'prop', 'prop1', 'mms', 'pmms', 'gmms'] as const
).map(holdsBit);

/** By bundle: the least or the most that it is worth with at most one item taken out. */
function upToOne(ranks: Int32Array, extreme: (a: number, b: number) => number): Int32Array {
  return ranks.map((rank, bundle) => {
    for (let rest = bundle; rest !== 0; rest &= rest - 1)
      rank = extreme(rank, ranks[bundle ^ (rest & -rest)]);
    return rank;
  });
}

/** One agent's tables, by bundle. */
interface AgentTables {
  readonly own: Int32Array;
  readonly ownUpToOne: Int32Array;
  /** By holder too. */
  readonly theirs: readonly Int32Array[];
  readonly theirsUpToOne: readonly Int32Array[];
  /** The notions that her own bundle settles: PROP, PROP1 and MMS. */
  readonly alone: Uint16Array;
}

/** Judges any complete allocation by look-ups, on every notion but Pareto optimality. */
export class FairnessTables {
  private readonly agents: readonly AgentTables[];
  private readonly shares: GroupShares;
  private readonly applicable: number;

  constructor(
    private readonly valuations: Valuations,
    ranks: readonly Ranks[],
  ) {
    this.shares = new GroupShares(ranks, valuations);
    this.applicable = holdsBits(notionsOf(valuations.setting));
    this.agents = ranks.map(({ matching, amounts }, agent) => {
      const lessened = new Map([...new Set(matching)].map((table) => [table, upToOne(table, Math.min)]));
      return {
        own: matching[agent],
        ownUpToOne: upToOne(matching[agent], Math.max),
        theirs: matching,
        theirsUpToOne: matching.flatMap((table) => lessened.get(table) ?? []),
        alone: this.judgeAlone(agent, matching[agent], amounts),
      };
    });
  }

  judge(bundles: Int32Array): Pattern {
    const { agents } = this;
    let pattern = PROP | PROP1 | MMS;
    for (let agent = 0; agent < agents.length; agent++) pattern &= agents[agent].alone[bundles[agent]];
    if (this.isEf1(bundles)) pattern |= this.judgeEnvy(bundles);
    if (this.isPmms(bundles)) pattern |= pattern & MMS && this.isGmms(bundles) ? PMMS | GMMS : PMMS;
    return pattern & this.applicable;
  }

  private judgeAlone(agent: number, own: Int32Array, amounts: readonly bigint[]): Uint16Array {
    const { valuations } = this;
    const { agentCount, goodCount } = valuations;
    const allWeights = exactSumOf(indices(agentCount).map((each) => weightOf(valuations, each)));
    const due = totalValue(valuations, agent) * weightOf(valuations, agent);
    const proportional = amounts.findLastIndex((amount) => amount * allWeights < due) + 1;
    const maximin = this.shares.share(agent, 2 ** agentCount - 1, own.length - 1);
    return new Uint16Array(own.length).map((_, bundle) => {
      const rank = own[bundle];
      let reached = rank;
      for (let good = 0; good < goodCount; good++) reached = Math.max(reached, own[bundle ^ (1 << good)]);
      return (
        (rank >= proportional ? PROP : 0) |
        (reached >= proportional ? PROP1 : 0) |
        (rank >= maximin ? MMS : 0)
      );
    });
  }

  private isEf1(bundles: Int32Array): boolean {
    for (let agent = 0; agent < bundles.length; agent++) {
      const { own, ownUpToOne, theirs, theirsUpToOne } = this.agents[agent];
      const mine = bundles[agent];
      for (let other = 0; other < bundles.length; other++) {
        const bundle = bundles[other];
        if (own[mine] < theirsUpToOne[other][bundle] && ownUpToOne[mine] < theirs[other][bundle])
          return false;
      }
    }
    return true;
  }

  /** Needs an EF1 allocation; each of the other notions of envy implies EF1. */
  private judgeEnvy(bundles: Int32Array): Pattern {
    let pattern = EF | EF1 | EFL | EFX | EFX0;
    for (let agent = 0; agent < bundles.length; agent++) {
      const { own, theirs } = this.agents[agent];
      for (let other = 0; other < bundles.length && pattern !== EF1; other++)
        if (own[bundles[agent]] < theirs[other][bundles[other]])
          pattern &= this.judgeEnvious(own, bundles[agent], theirs[other], bundles[other]);
    }
    return pattern;
  }

  /** The notions that one agent's envy of one bundle still meets. */
  private judgeEnvious(own: Int32Array, mine: number, theirs: Int32Array, bundle: number): Pattern {
    const chores = this.valuations.inCosts;
    const [held, nothing] = [own[mine], own[0]];
    let [pattern, valued] = [EF1 | EFX | EFX0, 0];
    for (let rest = chores ? 0 : bundle; rest !== 0; rest &= rest - 1) {
      const item = rest & -rest;
      const isGood = own[item] > nothing;
      if (isGood) valued++;
      if (held < theirs[bundle ^ item]) pattern &= isGood ? ~(EFX | EFX0) : ~EFX0;
      else if (held >= theirs[item]) pattern |= EFL;
    }
    for (let rest = this.valuations.monotone ? 0 : mine; rest !== 0; rest &= rest - 1) {
      const item = rest & -rest;
      if (own[mine ^ item] < theirs[bundle]) pattern &= own[item] < nothing ? ~(EFX | EFX0) : ~EFX0;
    }
    return valued <= 1 ? pattern | EFL : pattern;
  }

  private isPmms(bundles: Int32Array): boolean {
    for (let agent = 0; agent < bundles.length; agent++) {
      const held = this.agents[agent].own[bundles[agent]];
      for (let other = 0; other < bundles.length; other++)
        if (held < this.shares.share(agent, (1 << agent) | (1 << other), bundles[agent] | bundles[other]))
          return false;
    }
    return true;
  }

  private isGmms(bundles: Int32Array): boolean {
    this.shares.pool(bundles);
    return this.agents.every(({ own }, agent) => own[bundles[agent]] >= this.shares.groupwiseShare(agent));
  }
}
