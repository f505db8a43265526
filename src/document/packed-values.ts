import { toValuations, typedValuesOf, type TypedValues, type Valuations } from '../engine';

/** Values with each row as one string. Posting 200 strings takes a fraction of the time that 400,000 do. */
export interface PackedValues extends Omit<TypedValues, 'values'> {
  readonly rows: readonly string[];
}

const joinedRows = new WeakMap<readonly string[], string>();

export function packValues(typed: TypedValues): PackedValues {
  const { values, ...setting } = typedValuesOf(typed);
  const rows = values.map((row) => {
    const joined = joinedRows.get(row) ?? row.join(',');
    joinedRows.set(row, joined);
    return joined;
  });
  return { ...setting, rows };
}

let lastRows = new Map<string, readonly string[]>();

/** Rows that the previous job also had keep their identity, so they are not parsed again. */
export function unpackValues({ rows: packed, ...setting }: PackedValues): Valuations {
  const rows = packed.map((joined) => lastRows.get(joined) ?? joined.split(','));
  lastRows = new Map(packed.map((joined, agent) => [joined, rows[agent]]));
  return toValuations({ ...setting, values: rows });
}
