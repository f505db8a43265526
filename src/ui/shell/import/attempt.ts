import type { Interpretation, Outline, Reading } from '../../../formats/read/reading';

/** Each row's cells are one JSON string, since copying millions of small strings out of the worker would stall the page. */
export interface PackedOutline extends Omit<Outline, 'rows'> {
  readonly rows: readonly { readonly number: number; readonly packed: string }[];
}

type Packed<T> = Omit<T, 'outline'> & { readonly outline?: PackedOutline };

/** An error would lose its fields on the way out of the worker, so a refusal travels as data. */
export type Attempt = Packed<Reading> | Packed<Interpretation & { readonly problem: string }>;

export function refusal(problem: string): Attempt {
  return { layout: {}, assumptions: [], ambiguities: [], problem };
}

export function pack<T extends Interpretation>({ outline, ...rest }: T): Packed<T> {
  if (!outline) return { ...rest, outline };
  const rows = outline.rows.map(({ number, cells }) => ({ number, packed: JSON.stringify(cells) }));
  return { ...rest, outline: { ...outline, rows } };
}

export function cellsOf(row: PackedOutline['rows'][number] | undefined): readonly string[] {
  return row ? (JSON.parse(row.packed) as string[]) : [];
}
