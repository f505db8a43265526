import type { Bundle } from '../engine';
import type { Scene } from './scene';
import { Viewpoint } from './viewpoint';

// What a picture shows, apart from how it is laid out. Evidence, proofs and lessons all speak in these terms.

/** A dashed line across the piles. Its label is completed by the amount: "Ada holds" 12. */
export interface Level {
  readonly label: string;
  /** The amount is `units / divisor`, in the units of the agent who is looking. */
  readonly units: bigint;
  readonly divisor?: bigint;
  /** Without one, it is what she holds. */
  readonly kind?: 'limit' | 'average';
}

export interface Pile {
  readonly label: string;
  /** From the bottom up. */
  readonly goods: Bundle;
  /** The agent whose bundle it is. */
  readonly holder?: number;
  /** For whose entitlement it is made, if it is nobody's bundle. */
  readonly claimant?: number;
  /** One of the goods, drawn on top as an outline and left out of the pile's total. */
  readonly setAside?: number | null;
  /** Whether the words are about this pile, or have done with it. */
  readonly tone?: 'lit' | 'faded';
}

export interface PileGroup {
  readonly title?: string;
  readonly piles: readonly Pile[];
  /** Draws the piles at their average, as if goods could be sliced. */
  readonly levelled?: boolean;
}

export interface PilesExtras {
  readonly levels?: readonly Level[];
  /** Goods in a row above the piles. */
  readonly pool?: Bundle;
  /** The pool keeps no room for the goods before this one. */
  readonly firstPooled?: number;
  /** Goods that only stand for others. */
  readonly outlined?: Bundle;
  /** Each pile is at its holder's values, which the view's row lists one after another. */
  readonly atOwnValues?: boolean;
  /** The goods that the words are about. */
  readonly litGoods?: Bundle;
  /** Leaves room for this many units, so that a sequence of pictures keeps one scale. */
  readonly tallest?: bigint;
  /** The same below the base line, which only mixed items reach. */
  readonly deepest?: bigint;
}

/** Stacks of goods at one agent's values. A good that an earlier group shows too travels from there. */
export interface PilesPicture extends PilesExtras {
  readonly kind: 'piles';
  readonly view: Viewpoint;
  readonly groups: readonly PileGroup[];
}

export type AgentPair = readonly [agent: number, other: number];

export interface GraphMarks {
  /** At whose values all goods are shown; null shows each bundle at its holder's. */
  readonly viewer: number | null;
  /** Agents to number in this order, each envied by the next. An empty walk marks nobody, not even the unenvied. */
  readonly walk?: readonly number[];
  /** Leaves out the pool and its goods, where they are beside the point. */
  readonly withoutPool?: boolean;
}

export interface GraphPicture extends GraphMarks {
  readonly kind: 'graph';
  readonly scene: Scene;
}

/** The sentence and the picture that prove a verdict, through one agent's eyes. */
export interface Evidence {
  readonly text: string;
  readonly picture: PilesPicture;
}
