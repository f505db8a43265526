import { at, countOf, InputError, quote } from './input-error';
import type { Instance } from './instance';
import { LIMITS } from './limits';
import { settingName } from './setting';
import { membersOf } from './allocation';
import { bundleValue, formatAmount, toValuations, type Combination, type Valuations } from './valuations';
import { parseSigned } from './value';

/** “Left skate + Right skate”. */
export function bundleName(names: readonly string[], goods: readonly number[]): string {
  return goods.map((good) => names[good]).join(' + ');
}

function checkCombination({ agents, goods: names }: Instance, { goods, values }: Combination): void {
  for (const [place, good] of goods.entries()) {
    if (!Number.isInteger(good) || good < 0 || good >= names.length)
      throw new InputError(`it names good ${good}, but goods run from 0 to ${names.length - 1}`);
    if (goods.indexOf(good) < place) throw new InputError(`it names ${quote(names[good])} twice`);
  }
  if (goods.length < 2)
    throw new InputError(`it has ${countOf(goods.length, 'good')}, and needs two or more`);
  if (values.length !== agents.length)
    throw new InputError(`it has ${countOf(values.length, 'value')} for ${countOf(agents.length, 'agent')}`);
  values.forEach((text, agent) => at(`row ${agent + 1} (${quote(agents[agent])})`, () => parseSigned(text)));
}

/** A bundle, as a mask, that is worth less to the agent with the good than without; null if there is none. */
function bundleLoweredBy({ units, combinations }: Valuations, agent: number, good: number): number | null {
  const terms = combinations.filter(({ mask }) => mask & (1 << good));
  const worst = terms.reduce((sum, term) => (term.units[agent] < 0n ? sum + term.units[agent] : sum), 0n);
  if (units[agent][good] + worst >= 0n) return null;
  // By subset of the goods that it combines with: what it adds to them.
  const partners = membersOf(terms.reduce((all, { mask }) => all | mask, 0) & ~(1 << good));
  const gains = Array.from({ length: 2 ** partners.length }, () => 0n);
  gains[0] = units[agent][good];
  for (const term of terms) {
    const subset = partners.reduce((set, partner, place) => set | (((term.mask >> partner) & 1) << place), 0);
    gains[subset] += term.units[agent];
  }
  for (let bit = 1; bit < gains.length; bit *= 2)
    for (let subset = bit; subset < gains.length; subset = (subset + 1) | bit)
      gains[subset] += gains[subset ^ bit];
  const lowered = gains.findIndex((gain) => gain < 0n);
  return lowered < 0 ? null : membersOf(lowered).reduce((mask, place) => mask | (1 << partners[place]), 0);
}

function checkMonotone(instance: Instance): void {
  const valuations = toValuations(instance);
  for (const [agent, name] of instance.agents.entries()) {
    for (const [good, goodName] of instance.goods.entries()) {
      const lowered = bundleLoweredBy(valuations, agent, good);
      if (lowered === null) continue;
      const [before, after] = [lowered, lowered | (1 << good)].map((mask) =>
        formatAmount(instance, agent, bundleValue(valuations, agent, membersOf(mask))),
      );
      const bundle = membersOf(lowered).map((held) => quote(instance.goods[held]));
      throw new InputError(
        `row ${agent + 1} (${quote(name)}): adding ${quote(goodName)} to the bundle ${bundle.join(' + ')} lowers its value from ${before} to ${after}; a good must never make a bundle worth less`,
      );
    }
  }
}

/** The rows must have been checked. */
export function checkCombinations(instance: Instance): void {
  const { combinations = [], goods, kind } = instance;
  if (combinations.length === 0) return;
  if (kind) throw new InputError(`combinations are for goods only, not for ${settingName(kind)}`);
  if (goods.length > LIMITS.goodsWithCombinations) {
    throw new InputError(
      `there are ${goods.length} goods; with combinations the limit is ${LIMITS.goodsWithCombinations}`,
    );
  }
  combinations.forEach((combination, place) =>
    at(`combination ${place + 1}`, () => checkCombination(instance, combination)),
  );
  checkMonotone(instance);
}
