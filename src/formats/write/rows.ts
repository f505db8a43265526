import {
  add,
  parseValue,
  toExactDecimal,
  toFraction,
  valueProblem,
  type Allocation,
  type Instance,
} from '../../engine';
import { canonicalValue } from '../canonical-value';
import { TOTAL_HEADING } from '../read/labels';

interface Style {
  readonly name: (name: string) => string;
  readonly value: (value: string, held: boolean) => string;
}

/**
 * The instance as a table with names. The corner says "Agent", so that names which look like numbers read back as
 * names. A good or agent called "Total" is followed by the true totals, so that the reader drops those instead.
 */
export function toRows(instance: Instance, style: Style, allocation?: Allocation): string[][] {
  const [agents, goods] = [[...instance.agents], [...instance.goods]];
  const values = instance.values.map((row) => row.map(canonicalValue));
  if (goods.some((name) => TOTAL_HEADING.test(name))) {
    goods.push('Total');
    for (const row of values) row.push(sum(row));
  }
  if (agents.some((name) => TOTAL_HEADING.test(name))) {
    agents.push('Total');
    values.push(goods.map((_, good) => sum(values.map((row) => row[good]))));
  }
  const body = values.map((row, agent) => {
    const held = new Set(allocation?.[agent]);
    return [style.name(agents[agent]), ...row.map((value, good) => style.value(value, held.has(good)))];
  });
  return [['Agent', ...goods.map(style.name)], ...body];
}

/** Blank if the sum is past the limits for a value. */
function sum(values: readonly string[]): string {
  if (values.includes('')) return '';
  const total = values.map(parseValue).reduce(add);
  const text = toExactDecimal(total) ?? toFraction(total);
  return valueProblem(text) === null ? text : '';
}
