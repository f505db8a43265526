import { InputError, type ItemKind } from '../../engine';
import {
  ReadError,
  type Ambiguity,
  type Axis,
  type Interpretation,
  type Line,
  type Orientation,
  type Outline,
  type ReadOptions,
  type Role,
} from './reading';
import type { ChosenRoles } from './roles';

type Numbered = Pick<Line, 'number'>;
type Value<K extends keyof ReadOptions> = NonNullable<ReadOptions[K]>;
type YesNoKey = { [K in keyof ReadOptions]-?: boolean extends ReadOptions[K] ? K : never }[keyof ReadOptions];

export interface Answer<T> {
  readonly value: T;
  readonly label: string;
}

/** About a question's default answer. With neither flag, a caller that cannot ask must refuse the input. */
interface DefaultAnswer {
  /** It is safe enough to go on with. */
  readonly conventional?: boolean;
  /** A caller that cannot ask goes on with it, which is how version 0.1 read such input. */
  readonly presumed?: boolean;
  /** The sentence that says that it was assumed. */
  readonly assumption?: string;
}

/** The labels of the two answers, and which is the default. */
interface YesNo extends DefaultAnswer {
  readonly yes: string;
  readonly no: string;
  readonly byDefault: boolean;
}

/** The options of one reading, and the record of what each stage made of the input. */
export class Notes {
  layout: Orientation = {};
  kind?: ItemKind;
  availableRows?: number;
  fault: readonly Line[] = [];
  /** The input's rows and columns, once they are known. */
  source?: Pick<Outline, 'unit' | 'rows' | 'columns'>;
  /** What the options say about the lines of a table. */
  chosen?: Readonly<Record<Axis, ChosenRoles>>;
  private readonly roles = { row: new Map<number, Role>(), column: new Map<number, Role>() };

  constructor(
    readonly options: ReadOptions,
    /** The kind of an input that states none. */
    readonly defaultKind: ItemKind = 'goods',
    private readonly assumptions = new Set<string>(),
    private readonly ambiguities: Ambiguity[] = [],
  ) {}

  /** What is noted so far, for one of several tables to add to. */
  copy(): Notes {
    return new Notes(this.options, this.defaultKind, new Set(this.assumptions), [...this.ambiguities]);
  }

  /** The error, with the interpretation attached if the input is at fault. */
  refusal(error: unknown): unknown {
    return error instanceof InputError ? new ReadError(error.message, this.interpretation) : error;
  }

  assume(sentence: string): void {
    this.assumptions.add(sentence);
  }

  /** Every other line on this axis is skipped. */
  setRoles(axis: Axis, names: readonly Numbered[], values: readonly Numbered[]): void {
    const roles = this.roles[axis];
    roles.clear();
    for (const { number } of values) roles.set(number, 'values');
    for (const { number } of names) roles.set(number, 'names');
  }

  /** Whether the options list this line for values on its own, so that no detection may drop it. */
  isSingledOut({ axis, number }: Line): boolean {
    return this.chosen?.[axis].isSingledOut(number) ?? false;
  }

  skip({ axis, number }: Line): void {
    this.roles[axis].delete(number);
  }

  /** The options' answer, else the first, which is the default. */
  ask<K extends keyof ReadOptions>(
    key: K,
    question: string,
    answers: readonly Answer<Value<K>>[],
    { conventional = false, presumed, assumption }: DefaultAnswer = {},
  ): Value<K> {
    const given = this.options[key];
    const answer = given ?? answers[0].value;
    const isAssumed = assumption !== undefined && given === undefined;
    if (isAssumed) this.assume(assumption);
    this.ambiguities.push({
      question,
      choices: answers.map(({ value, label }) => ({ label, options: { [key]: value } })),
      chosen: answers.findIndex(({ value }) => JSON.stringify(value) === JSON.stringify(answer)),
      settled: conventional || given !== undefined,
      ...(presumed && { presumed }),
      ...(isAssumed && { assumption }),
    });
    return answer;
  }

  askYesNo(key: YesNoKey, question: string, { yes, no, byDefault, ...rest }: YesNo): boolean {
    const answers = [byDefault, !byDefault].map((value) => ({ value, label: value ? yes : no }));
    return this.ask(key, question, answers, rest);
  }

  get interpretation(): Interpretation {
    const { layout, kind, ambiguities, availableRows, source, roles, fault } = this;
    const outline = source && { ...source, roles, fault };
    return { layout, kind, assumptions: [...this.assumptions], ambiguities, availableRows, outline };
  }
}
