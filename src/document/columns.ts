import { bundleName, indices, type Instance } from '../engine';
import { memoize } from './memoize';

const ENTITLEMENT = 'Entitlement';

/** An instance as one table: a column for each good, then one for each combination or one for the entitlements. */
export interface Columns {
  readonly headings: readonly string[];
  readonly rows: Instance['values'];
}

export const columnsOf = memoize((instance: Instance): Columns => {
  const { goods, values, weights, combinations = [] } = instance;
  if (!weights && combinations.length === 0) return { headings: goods, rows: values };
  const extras = [
    ...combinations.map((each) => ({ heading: bundleName(goods, each.goods), cells: each.values })),
    ...(weights ? [{ heading: ENTITLEMENT, cells: weights }] : []),
  ];
  return {
    headings: [...goods, ...extras.map(({ heading }) => heading)],
    rows: values.map((row, agent) => [...row, ...extras.map(({ cells }) => cells[agent])]),
  };
});

export function columnCount({ goods, weights, combinations = [] }: Instance): number {
  return goods.length + combinations.length + (weights ? 1 : 0);
}

/** The goods that an agent must hold to get a column's value; none for the entitlements. */
export function goodsOfColumn({ goods, combinations }: Instance, column: number): readonly number[] {
  return column < goods.length ? [column] : (combinations?.[column - goods.length]?.goods ?? []);
}

export function holdsColumn(instance: Instance, column: number, holds: (good: number) => boolean): boolean {
  const goods = goodsOfColumn(instance, column);
  return goods.length > 0 && goods.every(holds);
}

/** The instance with these rows of its table. A row that is the old one keeps its identity. */
export function withRows(instance: Instance, rows: Columns['rows']): Instance {
  const { goods, values, weights, combinations } = instance;
  const old = columnsOf(instance).rows;
  if (old === values) return { ...instance, values: rows };
  const column = (index: number): string[] => indices(rows.length).map((agent) => rows[agent][index]);
  return {
    ...instance,
    values: rows.map((row, agent) => (row === old[agent] ? values[agent] : row.slice(0, goods.length))),
    ...(combinations && {
      combinations: combinations.map((each, place) => ({ ...each, values: column(goods.length + place) })),
    }),
    ...(weights && { weights: column(columnCount(instance) - 1) }),
  };
}
