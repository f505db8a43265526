import { textWidth } from '../../../drawing/geometry/text';
import { formatAmount, totalValue, toValuations, type Instance } from '../../../engine';

export interface Columns {
  readonly names: number;
  readonly goods: readonly number[];
  readonly total: number;
  /** In a narrow grid the totals scroll with the rest, or they would hide too many values. */
  readonly totalPinned: boolean;
  readonly totals: readonly string[];
}

const DIGIT = 8.4;
/** A pixel over the true size of an agent's name, since browsers differ in how they round letters' widths. */
const NAME_SIZE = 14;
const totalsByRow = new WeakMap<readonly string[], string>();

function rowTotal(row: readonly string[]): string {
  const alone = { values: [row] };
  const total = totalsByRow.get(row) ?? formatAmount(alone, 0, totalValue(toValuations(alone), 0));
  totalsByRow.set(row, total);
  return total;
}

/** A good's name may take two lines. */
function headingWidth(name: string): number {
  const whole = textWidth(name, 12);
  if (whole < 56) return whole;
  return Math.max(whole * 0.55, ...name.split(' ', 20).map((word) => textWidth(word, 12)));
}

/** Each column is as wide as its longest value and, within reason, its name; spare room is shared out. */
export function measureColumns(instance: Instance, available: number, least: number): Columns {
  const { agents, goods, values } = instance;
  const longest = goods.map(() => 1);
  for (const row of values) {
    for (let good = 0; good < row.length; good++)
      if (row[good].length > longest[good]) longest[good] = row[good].length;
  }
  const totals = values.map(rowTotal);
  const widestName =
    Math.max(...agents.map((name) => textWidth(name, NAME_SIZE))) + (agents.length < 100 ? 37 : 45);
  const names = Math.ceil(Math.min(widestName, available * 0.32, 150));
  const widestTotal = Math.max(45, ...totals.map((text) => text.length * DIGIT + 16));
  const total = Math.ceil(Math.min(widestTotal, available * 0.22));
  const needed = goods.map((name, good) => {
    const forValues = Math.min(longest[good] * DIGIT + 14, 200);
    return Math.ceil(Math.max(least, forValues, Math.min(headingWidth(name) + 5, 88)));
  });
  const spare = available - names - total - needed.reduce((sum, width) => sum + width, 0);
  const widened = needed.map((width) => width + Math.max(spare, 0) / goods.length);
  return { names, total, totalPinned: available > 380, totals, goods: widened };
}
