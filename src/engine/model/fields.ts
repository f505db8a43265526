import type { Instance } from './instance';
import type { TypedValues } from './valuations';

/** Like `T`, but an optional field must be written out too, so that forgetting one is a compile error. */
export type EveryField<T> = { readonly [Key in keyof Required<T>]: T[Key] };

interface Field<Key> {
  /** False for names, which no result depends on. */
  readonly affectsResults: Key extends keyof TypedValues ? true : false;
  /** The first version of links and saved files that has it. */
  readonly version: number;
}

/** Copying, comparing and the format version follow from this table. */
export const INSTANCE_FIELDS: { readonly [Key in keyof Instance]-?: Field<Key> } = {
  agents: { affectsResults: false, version: 1 },
  goods: { affectsResults: false, version: 1 },
  values: { affectsResults: true, version: 1 },
  kind: { affectsResults: true, version: 2 },
  weights: { affectsResults: true, version: 2 },
  combinations: { affectsResults: true, version: 2 },
};

const KEYS = Object.keys(INSTANCE_FIELDS) as (keyof Instance)[];
const VALUE_KEYS = KEYS.filter((key): key is keyof TypedValues => INSTANCE_FIELDS[key].affectsResults);

export function withoutUndefined<T extends object>(fields: T): T {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as T;
}

/** A shallow copy without the names. */
export function typedValuesOf(typed: TypedValues): TypedValues {
  return { values: typed.values, ...Object.fromEntries(VALUE_KEYS.map((key) => [key, typed[key]])) };
}

/** Whether every field that affects results is the same object in both. */
export function sameTypedValues(a: TypedValues, b: TypedValues): boolean {
  return a === b || VALUE_KEYS.every((key) => a[key] === b[key]);
}

/** By content. An empty list is the same as none. */
export function sameInstance(a: Instance, b: Instance): boolean {
  return KEYS.every((key) => deepEqual(a[key] ?? [], b[key] ?? []));
}

function deepEqual(a: unknown, b: unknown): boolean {
  if (a === b || typeof a !== 'object' || typeof b !== 'object' || !a || !b) return a === b;
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => deepEqual(Reflect.get(a, key), Reflect.get(b, key)))
  );
}

/** The oldest version of links and saved files that can hold the instance, so that an older release refuses it. */
export function formatVersionOf(instance: Instance): number {
  const present = KEYS.filter((key) => !deepEqual(instance[key] ?? [], []));
  return Math.max(...present.map((key) => INSTANCE_FIELDS[key].version));
}
