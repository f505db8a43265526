import { createStore } from 'zustand/vanilla';

/** The stages whose task the reader has done during this visit. */
export const progress = createStore<Readonly<Partial<Record<string, boolean>>>>(() => ({}));

export function stageId(lesson: string, stage: number): string {
  return `${lesson} ${stage}`;
}
