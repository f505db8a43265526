import type { Allocation, Instance } from '../../engine';
import { canonicalValue } from '../canonical-value';
import { compactValues } from '../compact-values';
import { FILE_VERSION } from '../file-version';

/** A saved file as an object. Values are strings, which no JSON reader rounds. */
export interface SavedFile {
  readonly version: number;
  readonly agents: readonly string[];
  readonly goods: readonly string[];
  readonly values: readonly (readonly string[])[];
  /** A bundle for each agent, of goods counted from 0. */
  readonly allocation?: Allocation;
}

export function savedFields({ agents, goods, values }: Instance, allocation?: Allocation): SavedFile {
  return {
    version: FILE_VERSION,
    agents,
    goods,
    values: values.map((row) => row.map(canonicalValue)),
    ...(allocation && { allocation }),
  };
}

/** A line per field and per row of values, for people and diffs to read. */
export function writeSavedFile(instance: Instance, allocation?: Allocation): string {
  const saved = savedFields(instance, allocation);
  const fields = Object.entries({ ...saved, values: compactValues(saved.values) }).map(([key, field]) => {
    const json = JSON.stringify(field);
    return `  "${key}": ${key === 'values' ? `[\n    ${json.slice(1, -1).replaceAll('],', '],\n    ')}\n  ]` : json}`;
  });
  return `{\n${fields.join(',\n')}\n}\n`;
}
