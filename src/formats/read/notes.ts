import type { Ambiguity, Interpretation, Orientation, ReadOptions } from './reading';

type Answer<K extends keyof ReadOptions> = NonNullable<ReadOptions[K]>;

/** The options of one reading, and the record of what each stage made of the input. */
export class Notes {
  layout: Orientation = {};
  availableRows?: number;
  private readonly assumptions = new Set<string>();
  private readonly ambiguities: Ambiguity[] = [];

  constructor(readonly options: ReadOptions) {}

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
