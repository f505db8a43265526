import { toValuations, type Valuations } from '../core/valuations';

/** Values with each row as one string. Posting 200 strings takes a fraction of the time that 400,000 do. */
export type Table = readonly string[];

const joinedRows = new WeakMap<readonly string[], string>();

export function toTable(values: readonly (readonly string[])[]): Table {
  return values.map((row) => {
    const joined = joinedRows.get(row) ?? row.join(',');
    joinedRows.set(row, joined);
    return joined;
  });
}

let lastRows = new Map<string, readonly string[]>();

/** Rows that the previous job also had keep their identity, so they are not parsed again. */
export function fromTable(table: Table): Valuations {
  const rows = table.map((joined) => lastRows.get(joined) ?? joined.split(','));
  lastRows = new Map(table.map((joined, agent) => [joined, rows[agent]]));
  return toValuations(rows);
}
