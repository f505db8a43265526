import { cutDecimals } from '../../../content/long-numbers';
import { columnsOf } from '../../../document/columns';
import { textWidth } from '../../../drawing/geometry/text';
import { formatAmount, totalValue, toValuations, type Instance, type TypedValues } from '../../../engine';

export interface ColumnWidths {
  readonly names: number;
  readonly cells: readonly number[];
  readonly total: number;
  /** In a narrow grid the totals scroll with the rest, or they would hide too many values. */
  readonly totalPinned: boolean;
  readonly totals: readonly string[];
}

const DIGIT = 8.4;
/** A pixel over the true size of an agent's name, since browsers differ in how they round letters' widths. */
const NAME_SIZE = 14;
const totalsByRow = new WeakMap<readonly string[], string>();

function totalText(typed: TypedValues, agent: number): string {
  return formatAmount(typed, agent, totalValue(toValuations(typed), agent));
}

function rowTotal(row: readonly string[], kind: Instance['kind']): string {
  const total = totalsByRow.get(row) ?? totalText({ values: [row], kind }, 0);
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
export function measureColumns(instance: Instance, available: number, minWidth: number): ColumnWidths {
  const { agents, values, kind, combinations } = instance;
  const { headings, rows } = columnsOf(instance);
  const longest = headings.map(() => 1);
  for (const row of rows) {
    for (let good = 0; good < row.length; good++)
      if (row[good].length > longest[good])
        longest[good] = Math.max(longest[good], cutDecimals(row[good]).length);
  }
  const totals = values.map((row, agent) =>
    combinations ? totalText(instance, agent) : rowTotal(row, kind),
  );
  const widestName =
    Math.max(...agents.map((name) => textWidth(name, NAME_SIZE))) + (agents.length < 100 ? 37 : 45);
  const names = Math.ceil(Math.min(widestName, available * 0.32, 150));
  const widestTotal = Math.max(45, ...totals.map((text) => cutDecimals(text).length * DIGIT + 16));
  const total = Math.ceil(Math.min(widestTotal, available * 0.22));
  const needed = headings.map((name, good) => {
    const forValues = Math.min(longest[good] * DIGIT + 14, 200);
    return Math.ceil(Math.max(minWidth, forValues, Math.min(headingWidth(name) + 5, 88)));
  });
  const spare = available - names - total - needed.reduce((sum, width) => sum + width, 0);
  const widened = needed.map((width) => width + Math.max(spare, 0) / headings.length);
  return { names, total, totalPinned: available > 380, totals, cells: widened };
}
