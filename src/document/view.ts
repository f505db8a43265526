import type { NotionKey } from '../engine';

export const RUN_PICTURES = ['graph', 'piles'] as const;

/** The keys are public: links use them. An arrow of the scale is named by its two ends. */
export const PROOF_KEYS = [
  'swap',
  'efl',
  'ef1',
  'turns',
  'half',
  'binary',
  'identical',
  'ef-gmms',
  'ef-prop',
  'ef-efx0',
  'gmms-pmms',
  'gmms-mms',
  'prop-mms',
  'pmms-efx',
  'efx0-efx',
  'efx-efl',
  'efl-ef1',
] as const;
export type ProofKey = (typeof PROOF_KEYS)[number];

/** What a proof is about. The proof itself picks whatever is null. */
export interface ProofChoice {
  readonly agent: number | null;
  /** The rest of the pair or group. */
  readonly others: readonly number[] | null;
  /** The step of the run whose allocation it starts from. */
  readonly moment: number | null;
}

export const OPEN_CHOICE: ProofChoice = { agent: null, others: null, moment: null };

export interface ProofView extends ProofChoice {
  readonly key: ProofKey;
  readonly step: number;
}

/** Where the user is looking within a document. */
export interface View {
  /** Infinity is the last step, however long the run turns out to be. */
  readonly step: number;
  readonly picture: (typeof RUN_PICTURES)[number];
  /** At whose values the run is shown; null follows the agent who acts. */
  readonly viewer: number | null;
  readonly evidence: NotionKey | null;
  /** Whose eyes the evidence is seen through; null lets the verdict choose. */
  readonly agent: number | null;
  /** Like evidence, a proof takes the place of the run, so only one of them is open. */
  readonly proof: ProofView | null;
  /** The verdicts that a presentation has yet to reveal. */
  readonly hidden: readonly NotionKey[];
}

export const START_VIEW: View = {
  step: 0,
  picture: 'graph',
  viewer: null,
  evidence: null,
  agent: null,
  proof: null,
  hidden: [],
};

/** Whether evidence or a proof stands in the run's place. */
export function coversRun({ evidence, proof }: View): boolean {
  return evidence !== null || proof !== null;
}

export function proofOfArrow([from, to]: readonly [NotionKey, NotionKey]): ProofKey | undefined {
  return PROOF_KEYS.find((key) => key === `${from}-${to}`);
}
