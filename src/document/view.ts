import type { NotionKey } from '../engine';

/** Where the user is looking within a document. */
export interface View {
  /** Infinity is the last step, however long the run turns out to be. */
  readonly step: number;
  readonly evidence: NotionKey | null;
  /** Whose eyes the evidence is seen through; null lets the verdict choose. */
  readonly agent: number | null;
  /** The verdicts that a presentation has yet to reveal. */
  readonly hidden: readonly NotionKey[];
}

export const START_VIEW: View = { step: 0, evidence: null, agent: null, hidden: [] };
