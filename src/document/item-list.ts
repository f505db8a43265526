import {
  createInstance,
  indices,
  InputError,
  quote,
  randomBelow,
  seededRandom,
  sumOf,
  type Allocation,
  type Instance,
} from '../engine';

export const LIST_KINDS = ['goods', 'chores'] as const;

/** What a household or a class is asked to spread points over. */
export interface ItemList {
  readonly kind: (typeof LIST_KINDS)[number];
  readonly items: readonly string[];
}

/** One person's name and points. */
export interface Entry {
  readonly name: string;
  /** For each item. They add up to POINTS. */
  readonly points: readonly number[];
}

export interface Reply extends Entry {
  /** When it was made, in seconds since 1970. */
  readonly time: number;
}

export interface Member extends Entry {
  /** Set by whoever organises. Left out if it is 1. */
  readonly entitlement?: number;
}

/** One group, and how the items are divided within it. */
export interface Division {
  readonly members: readonly Member[];
  readonly allocation: Allocation;
}

export const POINTS = 100;
export const LIST_LIMITS = { items: 20, itemName: 40, name: 30, entitlement: 20 } as const;

/** Unicode NFC, on one line, with single spaces. */
export const tidy = (text: string): string =>
  text
    .normalize()
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();

/** Throws InputError. */
export function createList(kind: ItemList['kind'], typed: readonly string[]): ItemList {
  const items = typed.map(tidy).filter(Boolean);
  if (items.length < 2 || items.length > LIST_LIMITS.items)
    throw new InputError(
      `name from 2 to ${LIST_LIMITS.items} ${kind}; there ${items.length === 1 ? 'is' : 'are'} ${items.length}`,
    );
  for (const [place, item] of items.entries()) {
    if (items.indexOf(item) < place) throw new InputError(`${quote(item)} is named twice`);
    if (item.length > LIST_LIMITS.itemName)
      throw new InputError(`${quote(item)} is longer than ${LIST_LIMITS.itemName} characters`);
  }
  return { kind, items };
}

export function isSpread(points: readonly unknown[], { items }: ItemList): points is readonly number[] {
  const whole = points.filter((each): each is number => Number.isInteger(each) && Number(each) >= 0);
  return points.length === items.length && whole.length === items.length && sumOf(whole) === POINTS;
}

export function isEntitlement(value: unknown): value is number {
  return Number.isInteger(value) && Number(value) >= 1 && Number(value) <= LIST_LIMITS.entitlement;
}

export function entitled({ name, points }: Member, entitlement = 1): Member {
  return { name, points, ...(entitlement !== 1 && { entitlement }) };
}

const equalWeights = (list: readonly unknown[]): number[] => list.map(() => 1);

/** Whole parts of `total` in proportion to the weights, by largest remainders; equal parts if all weights are 0. */
function apportion(total: number, given: readonly number[]): number[] {
  const weights = sumOf(given) === 0 ? equalWeights(given) : given;
  const whole = sumOf(weights);
  const parts = weights.map((weight) => Math.floor((total * weight) / whole));
  const order = indices(weights.length).sort(
    (a, b) => ((total * weights[b]) % whole) - ((total * weights[a]) % whole),
  );
  for (const place of order.slice(0, total - sumOf(parts))) parts[place]++;
  return parts;
}

export function evenPoints({ items }: ItemList): number[] {
  return apportion(POINTS, equalWeights(items));
}

/**
 * Gives one item these points, and keeps the total. The items that are not `settled` make up the difference. If they
 * cannot, the settled ones change too, in proportion.
 */
export function withPoints(
  points: readonly number[],
  item: number,
  wanted: number,
  settled: ReadonlySet<number>,
): number[] {
  const next = points.with(item, Math.min(Math.max(Math.round(wanted), 0), POINTS));
  const others = indices(points.length).filter((other) => other !== item);
  const [fixed, free] = [true, false].map((isFixed) =>
    others.filter((other) => settled.has(other) === isFixed),
  );
  const share = (among: readonly number[], total: number, weights: readonly number[]): void =>
    apportion(total, weights).forEach((part, place) => (next[among[place]] = part));
  const left = POINTS - next[item];
  const held = fixed.map((other) => points[other]);
  const spare = free.length === 0 ? 0 : Math.max(left - sumOf(held), 0);
  share(free, spare, equalWeights(free));
  share(fixed, left - spare, held);
  return next;
}

export const nameKey = (name: string): string => name.toLowerCase();

export const sameName = (a: string, b: string): boolean => nameKey(a) === nameKey(b);

/** Each name's latest reply, in the order in which the names first came. */
export function latestReplies(replies: readonly Reply[]): Reply[] {
  const latest = new Map<string, Reply>();
  for (const reply of replies) {
    const key = nameKey(reply.name);
    if ((latest.get(key)?.time ?? 0) <= reply.time) latest.set(key, reply);
  }
  return [...latest.values()];
}

/** Random groups of at most this size, as even as they can be. Nobody is left alone unless she is the only one. */
export function dealIntoGroups<T>(people: readonly T[], size: number, seed: number): T[][] {
  const count = Math.max(Math.min(Math.ceil(people.length / size), people.length >> 1), 1);
  const random = seededRandom(seed);
  const left = indices(people.length);
  const order = people.map(() => left.splice(randomBelow(random, left.length), 1)[0]);
  return indices(count).map((group) => people.filter((_, person) => order[person] % count === group));
}

export function areUnequal(members: readonly Member[]): boolean {
  return new Set(members.map(({ entitlement = 1 }) => entitlement)).size > 1;
}

/** Ties between turns go to the earlier agent, who should be the one with the larger entitlement. */
export function largestFirst(members: readonly Member[]): Member[] {
  return members.toSorted((a, b) => (b.entitlement ?? 1) - (a.entitlement ?? 1));
}

export function instanceOf({ kind, items }: ItemList, members: readonly Member[]): Instance {
  return createInstance(
    members.map(({ points }) => points),
    members.map(({ name }) => name),
    items,
    { kind, weights: members.map(({ entitlement = 1 }) => entitlement) },
  );
}
