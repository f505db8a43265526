import { InputError, type Allocation, type Instance } from '../../engine';

export const DECIMAL_MARKS = ['point', 'comma'] as const;

export const MOST_LINES = 1_000_000;

/** The header switches describe the file as it is written. A switch that means nothing for a format is absent. */
export interface Orientation {
  /** The file has a row per good, not per agent. */
  readonly transpose?: boolean;
  readonly headerRow?: boolean;
  readonly headerColumn?: boolean;
}

/** Whatever is left out is detected. */
export interface ReadOptions extends Orientation {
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
}

/** How the input was understood, as far as the reader got. */
export interface Interpretation {
  readonly layout: Orientation;
  /** Whole sentences. */
  readonly assumptions: readonly string[];
  readonly ambiguities: readonly Ambiguity[];
  /** How many agents the input has, if that is past the limit or only some were asked for. */
  readonly availableRows?: number;
}

export interface Reading extends Interpretation {
  readonly instance: Instance;
  readonly allocation?: Allocation;
}

/** A refusal that keeps the interpretation, since another switch, choice or range of rows may cure it. */
export class ReadError extends InputError {
  constructor(
    message: string,
    readonly interpretation: Interpretation,
  ) {
    super(message);
  }
}
