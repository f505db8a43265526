import { createDoc, type Doc } from '../../document/document';
import { createInstance, indices, type Allocation, type Instance, type SettingInput } from '../../engine';
import { OPENING } from './opening';

/** The opening's flatmates, and their friends for larger instances. No two share an initial. */
const PEOPLE = [
  ...OPENING.agents,
  ...'Eve Finn Gia Hugo Ines Jon Kai Lena Max Nia Omar Pia Quin Rosa'.split(' '),
];

/** Things of three sizes, for the families of instances that have large, medium and small goods. */
export const LARGE = 'Piano Sofa Bike Desk Bed Oven Table Chest Shelf Bench'.split(' ');
export const MEDIUM = 'Clock Rug Lamp Chair Radio Stool Fan Mat Drum'.split(' ');
export const SMALL = 'Vase Mug Pen Bowl Cup Fork Jar Comb Key'.split(' ');

const CHORES = 'Dishes Floors Bins Lawn Oven Bath Wash Shop Stairs Fridge Plants Post Beds Dust'.split(' ');

const THINGS = [...new Set([...OPENING.goods, ...SMALL])];

/** Names for these columns, such that the larger things are worth more. */
export function thingsByWorth(values: readonly (readonly number[])[]): string[] {
  const worth = (good: number): number => values.reduce((sum, row) => sum + row[good], 0);
  const order = indices(values[0].length).sort((a, b) => worth(b) - worth(a));
  return order.map((_, good) => THINGS[order.indexOf(good)]);
}

export type Rows = readonly (readonly (number | string)[])[];

/** An instance among the opening's flatmates, with their things or chores unless others are named. */
export function householdInstance(
  values: Rows,
  setting?: SettingInput,
  goods = (setting?.kind === 'chores' ? CHORES : THINGS).slice(0, values[0].length),
): Instance {
  return createInstance(values, PEOPLE.slice(0, values.length), goods, setting);
}

export function householdDoc(values: Rows, allocation?: Allocation, goods?: string[]): Doc {
  return settingDoc({}, values, allocation, goods);
}

export function settingDoc(
  setting: SettingInput,
  values: Rows,
  allocation?: Allocation,
  goods?: string[],
): Doc {
  return createDoc(householdInstance(values, setting, goods), allocation);
}

/** All agents have this row of values. */
export function agreedDoc(row: readonly number[], allocation: Allocation, goods?: string[]): Doc {
  return householdDoc(repeat(allocation.length, row), allocation, goods);
}

export function repeat<T>(count: number, value: T): T[] {
  return indices(count).map(() => value);
}
