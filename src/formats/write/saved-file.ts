import type { Allocation, Instance } from '../../engine';
import { canonicalValue } from '../canonical-value';
import { FILE_VERSION } from '../file-version';

/** The fields that a report shares. Values are strings, which no JSON reader rounds. */
export function savedFields(
  { agents, goods, values }: Instance,
  allocation?: Allocation,
): Record<string, unknown> {
  return {
    version: FILE_VERSION,
    agents,
    goods,
    values: values.map((row) => row.map(canonicalValue)),
    allocation,
  };
}

/** A line per field and per row of values, for people and diffs to read. */
export function writeSavedFile(instance: Instance, allocation?: Allocation): string {
  const fields = Object.entries(savedFields(instance, allocation))
    .filter(([, field]) => field !== undefined)
    .map(([key, field]) => {
      const json = JSON.stringify(field);
      return `  "${key}": ${key === 'values' ? `[\n    ${json.slice(1, -1).replaceAll('],', '],\n    ')}\n  ]` : json}`;
    });
  return `{\n${fields.join(',\n')}\n}\n`;
}
