import { createDoc, type Doc } from '../../document/document';
import { createInstance, indices, type Allocation, type SettingInput } from '../../engine';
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

export const CHORES = 'Dishes Floors Bins Lawn Oven Bath Wash Shop Stairs Fridge Plants Post Beds Dust'.split(
  ' ',
);

const THINGS = [...new Set([...OPENING.goods, ...SMALL])];

/** Names for these columns, such that the larger things are worth more. */
export function thingsByWorth(values: readonly (readonly number[])[]): string[] {
  const worth = (good: number): number => values.reduce((sum, row) => sum + row[good], 0);
  const order = indices(values[0].length).sort((a, b) => worth(b) - worth(a));
  return order.map((_, good) => THINGS[order.indexOf(good)]);
}

/** An instance among the opening's flatmates, with its things unless others are named. */
export function householdDoc(
  values: readonly (readonly (number | string)[])[],
  allocation?: Allocation,
  goods = THINGS.slice(0, values[0].length),
): Doc {
  return createDoc(createInstance(values, PEOPLE.slice(0, values.length), goods), allocation);
}

/** The same in another setting. */
export function settingDoc(
  setting: SettingInput,
  values: readonly (readonly number[])[],
  allocation?: Allocation,
  goods = (setting.kind === 'chores' ? CHORES : THINGS).slice(0, values[0].length),
): Doc {
  return createDoc(createInstance(values, PEOPLE.slice(0, values.length), goods, setting), allocation);
}

/** The same, where all agents agree on the values. */
export function agreedDoc(row: readonly number[], allocation: Allocation, goods?: string[]): Doc {
  return householdDoc(
    allocation.map(() => row),
    allocation,
    goods,
  );
}
