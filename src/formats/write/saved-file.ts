import { modelOf, settingOf, type Allocation, type Combination, type Instance } from '../../engine';
import { canonicalValue } from '../canonical-value';
import { compactValues } from '../compact-values';
import { FILE_VERSION } from '../file-version';

/** A saved file as an object. Values are strings, which no JSON reader rounds. */
export interface SavedFile {
  /** 2 with a kind, weights or combinations, so that an older release refuses it; otherwise 1. */
  readonly version: number;
  /** Absent for goods. The values of chores are costs. */
  readonly kind?: 'chores' | 'mixed';
  readonly agents: readonly string[];
  readonly goods: readonly string[];
  readonly values: readonly (readonly string[])[];
  /** Each agent's entitlement. Absent if all are equal. */
  readonly weights?: readonly string[];
  readonly combinations?: readonly Combination[];
  /** A bundle for each agent, of goods counted from 0. */
  readonly allocation?: Allocation;
}

export function savedFields(instance: Instance, allocation?: Allocation): SavedFile {
  const { agents, goods, values, kind, weights, combinations } = instance;
  const setting = settingOf(instance);
  return {
    version: modelOf(setting).plainGoods ? 1 : FILE_VERSION,
    ...(kind && { kind }),
    agents,
    goods,
    values: values.map((row) => row.map(canonicalValue)),
    ...(modelOf(setting).weighted && { weights: weights?.map(canonicalValue) }),
    ...(!modelOf(setting).additive && {
      combinations: combinations?.map((each) => ({
        goods: each.goods,
        values: each.values.map(canonicalValue),
      })),
    }),
    ...(allocation && { allocation }),
  };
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
