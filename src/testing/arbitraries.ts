import fc from 'fast-check';
import { fromOwners } from '../engine';
import { integerValuations } from '../engine/model/valuations';

/** The kinds of value that break searches: ties, zeros, and near-equal numbers past 2^53. */
export const VALUE_KINDS = [
  fc.bigInt(0n, 3n),
  fc.bigInt(0n, 12n),
  fc.bigInt(0n, 1000n),
  fc.oneof(fc.constant(0n), fc.bigInt(1n, 30n)),
  fc.tuple(fc.bigInt(0n, 4n), fc.bigInt(0n, 3n)).map(([high, low]) => high * 10n ** 17n + low),
];

export function anyValuations(maxAgents = 4, maxGoods = 8) {
  return fc
    .tuple(
      fc.integer({ min: 1, max: maxAgents }),
      fc.integer({ min: 1, max: maxGoods }),
      fc.constantFrom(...VALUE_KINDS),
    )
    .chain(([agents, goods, value]) =>
      fc.array(fc.array(value, { minLength: goods, maxLength: goods }), {
        minLength: agents,
        maxLength: agents,
      }),
    )
    .map(integerValuations);
}

export function anyAllocated({ maxAgents = 4, maxGoods = 8, partial = false } = {}) {
  return anyValuations(maxAgents, maxGoods).chain((valuations) => {
    const { agentCount, goodCount } = valuations;
    return fc
      .array(fc.integer({ min: partial ? -1 : 0, max: agentCount - 1 }), {
        minLength: goodCount,
        maxLength: goodCount,
      })
      .map((owners) => ({ valuations, allocation: fromOwners(owners, agentCount) }));
  });
}
