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
type Answer<K extends keyof ReadOptions> = NonNullable<ReadOptions[K]>;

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

  /** The options' answer, else the first. With `conventional`, the first is safe enough to go on with. */
  ask<K extends keyof ReadOptions>(
    key: K,
    question: string,
    answers: readonly (readonly [Answer<K>, string])[],
    conventional = false,
  ): Answer<K> {
    const given = this.options[key];
    const answer = given ?? answers[0][0];
    this.ambiguities.push({
      question,
      choices: answers.map(([value, label]) => ({ label, options: { [key]: value } })),
      chosen: answers.findIndex(([value]) => JSON.stringify(value) === JSON.stringify(answer)),
      settled: conventional || given !== undefined,
    });
    return answer;
  }

  /** As `ask`, but a caller that cannot ask goes on with the first answer, which is how version 0.1 read such input. */
  presume<K extends keyof ReadOptions>(
    key: K,
    question: string,
    answers: readonly (readonly [Answer<K>, string])[],
  ): Answer<K> {
    const answer = this.ask(key, question, answers);
    const last = this.ambiguities.length - 1;
    this.ambiguities[last] = { ...this.ambiguities[last], presumed: true };
    return answer;
  }

  /** A switch that a convention settles. Each answer has a label, and the sentence that says that it was assumed. */
  decide(
    key: 'entitlements' | 'combinations',
    question: string,
    usual: boolean,
    { yes, no }: Readonly<Record<'yes' | 'no', readonly [label: string, assumption: string]>>,
  ): boolean {
    const answers = [
      [true, yes[0]],
      [false, no[0]],
    ] as const;
    const answer = this.ask(key, question, usual ? answers : answers.toReversed(), true);
    if (this.options[key] !== undefined) return answer;
    const [, assumption] = answer ? yes : no;
    this.assume(assumption);
    const last = this.ambiguities.length - 1;
    this.ambiguities[last] = { ...this.ambiguities[last], assumption };
    return answer;
  }

  get interpretation(): Interpretation {
    const { layout, kind, ambiguities, availableRows, source, roles, fault } = this;
    const outline = source && { ...source, roles, fault };
    return { layout, kind, assumptions: [...this.assumptions], ambiguities, availableRows, outline };
  }
}
