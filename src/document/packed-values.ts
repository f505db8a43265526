import { toValuations, typedValuesOf, type TypedValues, type Valuations } from '../engine';
import { memoize } from './memoize';

/** Values with each row as one string. Posting 200 strings takes a fraction of the time that 400,000 do. */
export interface PackedValues extends Omit<TypedValues, 'values'> {
  readonly rows: readonly string[];
}

const joinRow = memoize((row: readonly string[]) => row.join(','));

export function packValues(typed: TypedValues): PackedValues {
  const { values, ...setting } = typedValuesOf(typed);
  return { ...setting, rows: values.map(joinRow) };
}

let lastRows = new Map<string, readonly string[]>();

/** Rows that the previous job also had keep their identity, so they are not parsed again. */
export function unpackValues({ rows: packed, ...setting }: PackedValues): Valuations {
  const rows = packed.map((joined) => lastRows.get(joined) ?? joined.split(','));
  lastRows = new Map(packed.map((joined, agent) => [joined, rows[agent]]));
  return toValuations({ ...setting, values: rows });
}
