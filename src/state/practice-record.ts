import { createStore } from 'zustand/vanilla';
import { topicId, type PracticeRecord, type Tries } from '../content/exercises/mastery';
import type { Recipe } from '../content/exercises/model/exercise';
import { isRecord } from '../formats/record';
import { isStorageAllowed, readStored, writeStored } from './storage';

const KEY = 'practice';

function seedsIn(stored: unknown): number[] {
  return Array.isArray(stored) ? [...new Set(stored.filter((seed) => typeof seed === 'number'))] : [];
}

function read(): PracticeRecord {
  return Object.fromEntries(
    Object.entries(readStored(KEY) ?? {}).flatMap(([id, tries]) =>
      isRecord(tries) ? [[id, { solved: seedsIn(tries.solved), helped: seedsIn(tries.helped) }]] : [],
    ),
  );
}

export const practiceRecord = createStore<PracticeRecord>(read);

/** Takes in what another tab, or a restored file, has stored. An embedded page has only its memory. */
export function refreshPracticeRecord(): void {
  if (isStorageAllowed()) practiceRecord.setState(read());
}

/** Help with an exercise that she has solved already takes nothing away. */
export function saveTry(recipe: Recipe, outcome: keyof Tries): void {
  refreshPracticeRecord();
  const id = topicId(recipe);
  const tries = practiceRecord.getState()[id] ?? { solved: [], helped: [] };
  if (tries.solved.includes(recipe.seed) || tries[outcome].includes(recipe.seed)) return;
  practiceRecord.setState({ [id]: { ...tries, [outcome]: [...tries[outcome], recipe.seed] } });
  writeStored(KEY, practiceRecord.getState());
}
