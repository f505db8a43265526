import { InputError, LIMITS, type Allocation, type Instance, type ItemKind } from '../../engine';

export const DECIMAL_MARKS = ['point', 'comma'] as const;

export const MAX_LINES = 1_000_000;
/** A question offers no more answers than this. */
export const MAX_CHOICES = 30;

/** The header switches describe the file as it is written. A switch that means nothing for a format is absent. */
export interface Orientation {
  /** The file has a row per good, not per agent. */
  readonly transpose?: boolean;
  readonly headerRow?: boolean;
  readonly headerColumn?: boolean;
}

export type Axis = 'row' | 'column';
export type Role = 'names' | 'values' | 'skip';

/** A row or column of the input. */
export interface Line {
  readonly axis: Axis;
  readonly number: number;
}

/** Rows or columns: one by its number in the input, from 1; those with a name; or a range, with both ends. */
export type LineChoice = number | string | { readonly first: number; readonly last?: number };

/** The option that gives lines each role. */
export const ROLE_OPTIONS = {
  row: { names: 'nameRow', values: 'valueRows', skip: 'skipRows' },
  column: { names: 'nameColumn', values: 'valueColumns', skip: 'skipColumns' },
} as const;

/** Whatever is left out is detected. */
export interface ReadOptions extends Orientation {
  /** What the numbers are. It is never detected: without this, they are what the file states, or else goods. */
  readonly kind?: ItemKind;
  /** An entitlement for each agent who is read, in place of any in the file. */
  readonly weights?: readonly (string | number | bigint)[];
  /** Whether a column with a name like "Entitlement" or "Weight" holds the agents' entitlements. */
  readonly entitlements?: boolean;
  /** Whether a column such as "Left skate + Right skate" is a combination of those goods. */
  readonly combinations?: boolean;
  readonly decimal?: (typeof DECIMAL_MARKS)[number];
  /** A label that TextDecoder knows. */
  readonly encoding?: string;
  /** Which sheet, table or report of several, from 1. */
  readonly table?: number;
  /** Whether a row or column with a name like "Total" is a total. */
  readonly totals?: boolean;
  /** Whether a first line of two integers gives the numbers of agents and goods. */
  readonly sizes?: boolean;
  /** Only these agents, counted from 1, both ends included. */
  readonly rows?: { readonly first: number; readonly last: number };
  /** The row that names the columns. */
  readonly nameRow?: number | string;
  /** The column that names the rows. */
  readonly nameColumn?: number | string;
  /** Only these rows hold values. */
  readonly valueRows?: readonly LineChoice[];
  /** Only these columns hold values. Text and totals within a range are still skipped. */
  readonly valueColumns?: readonly LineChoice[];
  readonly skipRows?: readonly LineChoice[];
  readonly skipColumns?: readonly LineChoice[];
}

export interface Row {
  /** In the input, from 1. */
  readonly number: number;
  /** Trimmed. */
  readonly cells: readonly string[];
}

/** The input as rows and columns, and the role that each was given. */
export interface Outline {
  /** What the rows' numbers count. */
  readonly unit: 'row' | 'line';
  /** Those that are not empty. */
  readonly rows: readonly Row[];
  /** The numbers of the rows' cells. */
  readonly columns: readonly number[];
  /** By number. A line that is absent is skipped. */
  readonly roles: Readonly<Record<Axis, ReadonlyMap<number, Role>>>;
  /** The row and column at which reading stopped. */
  readonly fault: readonly Line[];
}

export interface Alternative {
  readonly label: string;
  /** Read again with these added to make the choice. */
  readonly options: ReadOptions;
}

export interface Ambiguity {
  readonly question: string;
  readonly choices: readonly Alternative[];
  /** The index of the choice in effect. */
  readonly chosen: number;
  /** False while that choice is a mere guess: neither the options nor a convention made it. */
  readonly settled: boolean;
  /** Whether the library and the command line go on with the guess, and say so, instead of refusing. */
  readonly presumed?: boolean;
  /** The assumption that reports this choice. A caller that cannot ask lists the other choices with it. */
  readonly assumption?: string;
}

/** How the input was understood, as far as the reader got. */
export interface Interpretation {
  readonly layout: Orientation;
  /** What the numbers were taken for, once the reader got to them. */
  readonly kind?: ItemKind;
  /** Whole sentences. */
  readonly assumptions: readonly string[];
  readonly ambiguities: readonly Ambiguity[];
  /** How many agents the input has, if that is past the limit or only some were asked for. */
  readonly availableRows?: number;
  readonly outline?: Outline;
}

export interface Reading extends Interpretation {
  readonly instance: Instance;
  readonly allocation?: Allocation;
}

/** A refusal that carries the interpretation, since another switch, choice or range of rows may fix it. */
export class ReadError extends InputError {
  constructor(
    message: string,
    readonly interpretation: Interpretation,
  ) {
    super(message);
  }
}

/** For refusing a file before it is loaded. */
export function checkFileSize(bytes: number): void {
  if (bytes > LIMITS.bytes)
    throw new InputError(`the input is larger than the limit of ${LIMITS.bytes / 1e6} MB`);
}
