import { readAnswer, type Answer, type Exercise, type Recipe } from '../content/exercises';
import { topicId, type PracticeRecord, type Tries } from '../content/exercises/mastery';
import { attempt, InputError } from '../engine';
import { fieldsOf, isRecord } from '../formats/record';
import { array, dictionary, number, object, recordStore, storedRecord } from './records';

const seeds = (stored: unknown): number[] => [...new Set(array(number(null))(stored))];
const TRIES = object<Tries>({ solved: seeds, helped: seeds });
const TOPICS = dictionary((stored) => (isRecord(stored) ? TRIES(stored) : null));

export const practiceRecord = recordStore(
  storedRecord<PracticeRecord>('practice', TOPICS),
  (inMemory, stored) => ({ ...inMemory, ...stored }),
);

/** Help with an exercise that she has solved already takes nothing away. */
export function saveTry(recipe: Recipe, outcome: keyof Tries): void {
  practiceRecord.update((record) => {
    const id = topicId(recipe);
    const tries = record[id] ?? { solved: [], helped: [] };
    if (tries.solved.includes(recipe.seed) || tries[outcome].includes(recipe.seed)) return record;
    return { ...record, [id]: { ...tries, [outcome]: [...tries[outcome], recipe.seed] } };
  });
}

/** The answer so far to the exercise that this tab last worked on, so that it survives a reload. */
const draft = storedRecord('practice-draft', fieldsOf, 'sessionStorage');

const idOf = ({ kind, level, setting, seed, version }: Recipe): string =>
  [kind, level, setting, seed, version].join();

/** One that cannot be read counts as none. */
export function readDraftAnswer(recipe: Recipe, exercise: Exercise): Answer {
  const stored = draft.read();
  const answer = stored.id === idOf(recipe) ? attempt(() => readAnswer(exercise, stored.answer)) : {};
  return answer instanceof InputError ? {} : answer;
}

export function saveDraftAnswer(recipe: Recipe, answer: Answer): void {
  draft.write({ id: idOf(recipe), answer });
}
