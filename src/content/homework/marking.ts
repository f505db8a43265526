import { at, countOf, InputError, quote } from '../../engine';
import { mark, readAnswer, type Answer } from '../exercises';
import { exerciseFor, type Homework } from './homework';
import { studentKey } from './student';

/** What a student hands in. It holds no marks. */
export interface HandIn {
  readonly student: string;
  /** When she last changed an answer, by her own clock, in milliseconds since 1970. */
  readonly changedAt: number;
  /** One for each exercise, not yet checked. */
  readonly answers: readonly unknown[];
}

/** Whose upload it was, as a course system's export names it. */
export interface Account {
  readonly name: string;
  readonly id: string;
}

export interface Source {
  /** The file or the line. */
  readonly place: string;
  readonly account?: Account;
}

export type Outcome = 'right' | 'wrong' | 'unfinished';

export interface Marked extends HandIn, Source {
  readonly answers: readonly Answer[];
  readonly outcomes: readonly Outcome[];
}

/** Something that the lecturer should know of. */
export interface Remark {
  readonly kind: 'damaged' | 'other homework' | 'no hand-in' | 'repeated' | 'same name';
  readonly place: string;
  readonly text: string;
  /** The id of the other homework. */
  readonly answered?: string;
  /** A repeat with other answers, which may be counted instead. */
  readonly alternative?: Marked;
}

/** Throws InputError if an answer does not fit its exercise. */
export function markHandIn({ specs }: Homework, handIn: HandIn, source: Source): Marked {
  if (handIn.answers.length !== specs.length)
    throw new InputError(
      `it has ${countOf(handIn.answers.length, 'answer')} for ${countOf(specs.length, 'exercise')}`,
    );
  const marks = specs.map((spec, index): { answer: Answer; outcome: Outcome } => {
    const exercise = exerciseFor(spec, handIn.student);
    const answer = at(`answer ${index + 1}`, () => readAnswer(exercise, handIn.answers[index]));
    const { right, complete } = mark(exercise, answer);
    return { answer, outcome: right ? 'right' : complete ? 'wrong' : 'unfinished' };
  });
  return {
    ...handIn,
    ...source,
    answers: marks.map(({ answer }) => answer),
    outcomes: marks.map(({ outcome }) => outcome),
  };
}

export function scoreOf({ outcomes }: Marked): number {
  return outcomes.filter((outcome) => outcome === 'right').length;
}

/**
 * One hand-in for each student, by name: the last of `chosen`, or else her latest. Two accounts that give one name are
 * two students.
 */
export function countedHandIns(
  all: readonly Marked[],
  chosen: readonly Marked[] = [],
): { rows: Marked[]; remarks: Remark[] } {
  const byName = new Map<string, Marked[]>();
  const remarks: Remark[] = [];
  const ranked = all.toSorted(
    (a, b) =>
      chosen.lastIndexOf(b) - chosen.lastIndexOf(a) ||
      b.changedAt - a.changedAt ||
      Number(!a.account) - Number(!b.account),
  );
  for (const each of ranked) {
    const { place, student, account } = each;
    const namesakes = byName.get(studentKey(student)) ?? [];
    const index = namesakes.findIndex((row) => !row.account || !account || row.account.id === account.id);
    if (index >= 0) {
      const counted = namesakes[index];
      remarks.push(repeatOf(each, counted));
      // Otherwise a row with no account would stand for every account that gave this name.
      namesakes[index] = { ...counted, account: counted.account ?? account };
      continue;
    }
    if (namesakes.length > 0) {
      const text = `another account also handed in as ${quote(student)}, in ${namesakes[0].place}; both are marked`;
      remarks.push({ kind: 'same name', place, text });
    }
    byName.set(studentKey(student), [...namesakes, each]);
  }
  const { compare } = new Intl.Collator('en', { numeric: true });
  return { rows: [...byName.values()].flat().sort((a, b) => compare(a.student, b.student)), remarks };
}

function repeatOf(repeat: Marked, counted: Marked): Remark {
  const { place, student, answers } = repeat;
  if (JSON.stringify(answers) === JSON.stringify(counted.answers))
    return { kind: 'repeated', place, text: `${quote(student)} has the same answers in ${counted.place}` };
  const which = counted.changedAt > repeat.changedAt ? 'later' : 'other';
  const text = `${quote(student)} has ${which} answers in ${counted.place}, which count; these would get ${scoreOf(repeat)}`;
  return { kind: 'repeated', place, text, alternative: repeat };
}

export interface ExerciseResult extends Readonly<Record<Outcome, number>> {
  readonly index: number;
}

export function worstFirst({ specs }: Homework, rows: readonly Marked[]): ExerciseResult[] {
  return specs
    .map((_, index) => {
      const count = (outcome: Outcome): number =>
        rows.filter((row) => row.outcomes[index] === outcome).length;
      return { index, right: count('right'), wrong: count('wrong'), unfinished: count('unfinished') };
    })
    .sort((a, b) => a.right - b.right);
}
