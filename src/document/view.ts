import { ALGORITHMS, type AlgorithmKey, type AlgorithmRules } from '../algorithms';
import { modelOf, type Setting } from '../engine';
import {
  NOTION_KEYS,
  NOTIONS,
  notionsOf,
  scaleOrder,
  type Implication,
  type NotionChoice,
  type NotionKey,
  type NotionRules,
} from '../notions';

export const RUN_PICTURES = ['graph', 'piles'] as const;

type ProofKeyOf<Rule> = Rule extends { proofs: infer Proofs } ? keyof Proofs : never;
export type ProofKey = ProofKeyOf<AlgorithmRules[AlgorithmKey] | NotionRules[NotionKey]>;

/** Each proof that a rule declares, with the notions that it speaks of. */
const PROOF_NOTIONS = new Map(
  [...Object.values(ALGORITHMS), ...scaleOrder('goods', NOTION_KEYS).map((key) => NOTIONS[key])].flatMap(
    ({ proofs = {} }) => Object.entries(proofs),
  ),
);

export const PROOF_KEYS = [...PROOF_NOTIONS.keys()] as readonly ProofKey[];

/** The proofs assume plain goods, and each needs its notions on show. */
export function proofsOf(setting: Setting, choice: NotionChoice = null): ProofKey[] {
  const shown: readonly string[] = notionsOf(setting, choice);
  return PROOF_KEYS.filter(
    (key) => modelOf(setting).plainGoods && PROOF_NOTIONS.get(key)?.every((notion) => shown.includes(notion)),
  );
}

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

/** The proof of an arrow is named by its two ends. */
export function proofOfArrow([from, to]: Implication): ProofKey | undefined {
  return PROOF_KEYS.find((key) => key === `${from}-${to}`);
}

/** The change that closes evidence or a proof whose notions are not on show. */
export function closedIn({ evidence, proof }: View, setting: Setting, choice: NotionChoice): Partial<View> {
  return {
    ...(proof && !proofsOf(setting, choice).includes(proof.key) && { proof: null }),
    ...(evidence && !notionsOf(setting, choice).includes(evidence) && { evidence: null }),
  };
}
