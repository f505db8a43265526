import { without, type Bundle } from '../../engine';
import type { Case, Proof, ProofStep } from '../../explain/proof';
import { Viewpoint } from '../../explain/viewpoint';
import { held, interestUnder, restQuantity } from './proof-parts';
import type { EnvyRule } from './rule';

// The arrows that concern one agent and one other bundle.

/** One agent's look at another's bundle. */
export class ProofPair {
  readonly view: Viewpoint;
  readonly other: number;
  readonly theirs: string;
  /** The most valuable first. */
  readonly valued: readonly number[];

  constructor({ view, others: [other] }: Case) {
    this.view = view;
    this.other = other;
    this.theirs = `${view.say.agent(other)}’s bundle`;
    this.valued = view.valued(view.allocation[other]);
  }

  whole(text: string, litGoods: Bundle = []): ProofStep {
    return {
      text,
      picture: this.view.picture(this.view.bundles([this.view.agent, this.other]), { litGoods }),
    };
  }

  enviedWithout(good: number): boolean {
    return this.view.worth(without(this.view.allocation[this.other], good)) > this.view.own;
  }

  /** Sets the good aside, where the notion says that this ends her envy; the step breaks if it does not. */
  setAside(good: number, text: string, notion: string): ProofStep {
    const { view, other } = this;
    const picture = view.picture([
      view.bundle(view.agent),
      view.bundle(other, { setAside: good, tone: 'lit' }),
    ]);
    const rest = restQuantity(view, other, good);
    if (!this.enviedWithout(good)) return { text, picture, shows: [[rest, '≤', held(view)]] };
    const broken = `The argument needs ${notion}, which fails here: even without ${view.say.good(good)}, ${this.theirs} beats ${view.name}’s.`;
    return { text: broken, picture, shows: [[rest, '>', held(view)]], breaks: true };
  }

  get worthless(): ProofStep[] {
    return [
      this.whole(
        `${this.theirs} is worth nothing to ${this.view.name}, so there is no envy to explain. Try another pair.`,
      ),
    ];
  }
}

/** The steps up to the first that breaks. */
function untilBroken(...steps: ProofStep[]): ProofStep[] {
  const broken = steps.findIndex(({ breaks }) => breaks);
  return broken < 0 ? steps : steps.slice(0, broken + 1);
}

export function pairProof(title: string, premise: EnvyRule, steps: (pair: ProofPair) => ProofStep[]): Proof {
  return {
    title,
    about: 'pair',
    interest: interestUnder(premise),
    steps(chosen) {
      const pair = new ProofPair(chosen);
      return pair.valued.length === 0 ? pair.worthless : untilBroken(...steps(pair));
    },
  };
}
