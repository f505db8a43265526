import { InputError } from '../../engine';
import {
  ReadError,
  type Ambiguity,
  type Interpretation,
  type Orientation,
  type ReadOptions,
} from './reading';

type Answer<K extends keyof ReadOptions> = NonNullable<ReadOptions[K]>;

/** The options of one reading, and the record of what each stage made of the input. */
export class Notes {
  layout: Orientation = {};
  availableRows?: number;
  constructor(
    readonly options: ReadOptions,
    private readonly assumptions = new Set<string>(),
    private readonly ambiguities: Ambiguity[] = [],
  ) {}

  /** What is noted so far, for one of several tables to add to. */
  copy(): Notes {
    return new Notes(this.options, new Set(this.assumptions), [...this.ambiguities]);
  }

  /** The error, with the interpretation attached if the input is at fault. */
  refusal(error: unknown): unknown {
    return error instanceof InputError ? new ReadError(error.message, this.interpretation) : error;
  }

  assume(sentence: string): void {
    this.assumptions.add(sentence);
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
      chosen: answers.findIndex(([value]) => value === answer),
      settled: conventional || given !== undefined,
    });
    return answer;
  }

  get interpretation(): Interpretation {
    const { layout, ambiguities, availableRows } = this;
    return { layout, assumptions: [...this.assumptions], ambiguities, availableRows };
  }
}
