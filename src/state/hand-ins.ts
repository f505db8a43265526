import { createStore } from 'zustand/vanilla';
import type { Homework } from '../content/homework/homework';
import type { Marked, Remark } from '../content/homework/marking';
import { InputError } from '../engine';
import { markUploads } from '../formats/homework/collection';
import { readUploads, type Upload } from '../formats/homework/uploads';
import { inSlices } from '../document/slices';

export interface HandIns {
  readonly marked: readonly Marked[];
  readonly remarks: readonly Remark[];
  /** Repeats that the lecturer wants counted. */
  readonly chosen: readonly Marked[];
  /** How many were read of those being added; null when none are. */
  readonly progress: number | null;
}

export interface NamedFile {
  /** With its folders, which may name the student's account. */
  readonly path: string;
  readonly file: Blob;
}

export const NO_HAND_INS: HandIns = { marked: [], remarks: [], chosen: [], progress: null };

/** By the homework's id. They are other people's work, so they are never stored. */
export const handIns = createStore<Readonly<Partial<Record<string, HandIns>>>>(() => ({}));

function update(id: string, change: (before: HandIns) => Partial<HandIns>): void {
  handIns.setState(({ [id]: before = NO_HAND_INS }) => ({ [id]: { ...before, ...change(before) } }));
}

async function uploadsOf(input: NamedFile | Upload): Promise<Upload[]> {
  if (!('file' in input)) return [input];
  const { path, file } = input;
  return file.arrayBuffer().then(
    (buffer) => readUploads(path, new Uint8Array(buffer)),
    () => [{ place: path, text: new InputError('the browser could not read it') }],
  );
}

let queue = Promise.resolve();

/** Marks files or pasted text. The table changes once, at the end. */
export function addHandIns(
  id: string,
  homework: Homework,
  inputs: readonly (NamedFile | Upload)[],
): Promise<void> {
  const add = async (): Promise<void> => {
    const found: (Marked | Remark)[] = [];
    update(id, () => ({ progress: 0 }));
    try {
      for (const input of inputs)
        await inSlices(markUploads(homework, await uploadsOf(input)), (slice) => {
          found.push(...slice);
          update(id, () => ({ progress: found.length }));
        });
    } finally {
      update(id, ({ marked, remarks }) => ({
        marked: [...marked, ...found.filter((each) => 'outcomes' in each)],
        remarks: [...remarks, ...found.filter((each) => 'kind' in each)],
        progress: null,
      }));
    }
  };
  return (queue = queue.then(add, add));
}

export function countInstead(id: string, handIn: Marked): void {
  update(id, ({ chosen }) => ({ chosen: [...chosen, handIn] }));
}

export function clearHandIns(id: string): void {
  update(id, () => NO_HAND_INS);
}
