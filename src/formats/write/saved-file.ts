import {
  formatVersionOf,
  modelOf,
  settingOf,
  withoutUndefined,
  type Allocation,
  type EveryField,
  type Instance,
} from '../../engine';
import { canonicalValue, compactValues } from '../value-text';

/** A saved file as an object. Values are strings, which no JSON reader rounds. */
export interface SavedFile extends Instance {
  /** 2 with a kind, weights or combinations, so that an older release refuses it; otherwise 1. */
  readonly version: number;
  /** A bundle for each agent, of goods counted from 0. */
  readonly allocation?: Allocation;
}

/** The instance's fields, and then the outcome's. Equal entitlements are left out. */
export function savedFields(instance: Instance, allocation?: Allocation): SavedFile {
  const { agents, goods, values, kind, weights, combinations } = instance;
  const { weighted, additive } = modelOf(settingOf(instance));
  const fields: EveryField<Instance> = {
    kind,
    agents,
    goods,
    values: values.map((row) => row.map(canonicalValue)),
    weights: weighted ? weights?.map(canonicalValue) : undefined,
    combinations: additive
      ? undefined
      : combinations?.map((each) => ({ goods: each.goods, values: each.values.map(canonicalValue) })),
  };
  return withoutUndefined({ version: formatVersionOf(fields), ...fields, allocation });
}

/** A line per field and per row of values or combination, for people and diffs to read. */
export function writeSavedFile(instance: Instance, allocation?: Allocation): string {
  const saved = savedFields(instance, allocation);
  const fields = Object.entries({ ...saved, values: compactValues(saved.values) }).map(([key, field]) => {
    const rows = key === 'values' || key === 'combinations' ? (field as readonly unknown[]) : null;
    const lines = rows?.map((row) => `    ${JSON.stringify(row)}`).join(',\n');
    return `  "${key}": ${lines ? `[\n${lines}\n  ]` : JSON.stringify(field)}`;
  });
  return `{\n${fields.join(',\n')}\n}\n`;
}
