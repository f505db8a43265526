import type { Meter, Work } from '../../anytime/work';
import { indices, type Bundle } from '../../model/allocation';
import { approximate } from '../../model/rational';
import { sumOver } from '../../model/sums';
import type { Valuations } from '../../model/valuations';
import { Bundles } from '../branching/bundle-enumeration';
import { MARGIN, type Estimates } from '../branching/estimates';
import { arrangeGoods } from '../branching/good-order';
import { balanceMultipliers } from '../branching/multipliers';
import { quotaForFloors, type Quota, type Turn } from '../branching/node-bound';
import type { GmmsRecord } from './gmms-incumbent';
import { pairShare } from './pair-share';

/**
 * A complete search for allocations that beat the record's ratio. When it ends there are none, so the record is the
 * best. It serves one agent at a time, and rests on two facts:
 *
 * - Everyone together is a group, so each agent needs more than that ratio of her maximin share. `shares` are lower
 *   bounds on those, in each agent's units.
 * - Two agents who are served are a group whatever happens later, so neither may lose that much to a split of theirs.
 */
export function* proveRecord(
  valuations: Valuations,
  estimates: Estimates,
  shares: readonly bigint[],
  record: GmmsRecord,
  meter: Meter,
): Work {
  const { agentCount, goodCount, scales } = valuations;
  const shelf = yield* arrangeGoods(valuations, estimates, meter);
  const order = indices(agentCount);
  const chosen: Bundle[] = order.map(() => []);
  // It makes no difference who holds a good that nobody values, so the last agent does.
  const valued = shelf.goods.filter((good) => estimates.some((row) => row[good] > 0));
  const worthless = shelf.goods.filter((good) => estimates.every((row) => row[good] === 0));
  let bar = record.ratio;
  let [part, floors] = [0, order.map(() => 0)];

  function raiseBar(): void {
    const { numerator, denominator } = (bar = record.ratio);
    part = approximate(numerator, denominator) / MARGIN;
    floors = shares.map((share, agent) =>
      share === 0n ? 0 : approximate((share * numerator) / denominator + 1n, scales[agent]),
    );
  }

  function loses(agent: number, other: number): boolean {
    const row = estimates[agent];
    const [own, theirs] = [sumOver(row, chosen[agent]), sumOver(row, chosen[other])];
    // The pair's share comes from differences, so its error is in proportion to the richer bundle.
    return (
      theirs > own &&
      own < part * (pairShare(row, chosen[agent], chosen[other], own, theirs) - theirs * (MARGIN - 1))
    );
  }

  function fits(agent: number, bundle: Bundle): boolean {
    chosen[agent] = bundle;
    for (let other = 0; other < agent; other++) if (loses(agent, other) || loses(other, agent)) return false;
    return true;
  }

  function* serve(turn: Turn): Work {
    const [agent, ...later] = turn.agents;
    if (meter.spend(800 + 15 * turn.agents.length * goodCount)) yield;
    const quotaNow = (): Quota | null => quotaForFloors(shelf, turn, (each) => floors[each]);
    let [quotaBar, quota] = [bar, quotaNow()];
    if (!quota) return;
    const bundles = new Bundles(shelf, turn, { thrifty: false, anchored: false });
    while (quota && !bundles.exhausted && !record.found) {
      if (bundles.advance(quota)) {
        record.examined++;
        if (fits(agent, bundles.bundle)) {
          if (later.length > 1) yield* serve({ ...turn, agents: later, goods: bundles.rest });
          else if (fits(later[0], bundles.rest))
            yield* record.offer(chosen.with(later[0], [...bundles.rest, ...worthless]), Infinity);
        }
        if (meter.spend(300 + 30 * goodCount + 200 * agent)) yield;
      }
      if (meter.spend(bundles.effort)) yield;
      if (record.ratio !== bar) raiseBar();
      if (quotaBar !== bar) [quotaBar, quota] = [bar, quotaNow()];
    }
  }

  raiseBar();
  const multipliers = yield* balanceMultipliers(estimates, (agent) => floors[agent], meter);
  yield* serve({ agents: order, goods: valued, multipliers });
}
