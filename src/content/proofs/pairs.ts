import { judgePair, without, type Bundle, type EnvyNotionKey } from '../../engine';
import type { PilesPicture } from '../pictures/picture';
import { Viewpoint } from '../pictures/viewpoint';
import {
  bundleQuantity,
  goodQuantity,
  held,
  interestUnder,
  notEfl,
  quantity,
  restQuantity,
  takenApart,
} from './parts';
import type { Case, Proof, ProofStep } from './proof';

// The arrows that concern one agent and one other bundle.

/** One agent's look at another's bundle. */
class Pair {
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

function pairProof(title: string, premise: EnvyNotionKey, steps: (pair: Pair) => ProofStep[]): Proof {
  return {
    title,
    about: 'pair',
    interest: interestUnder(premise),
    steps(chosen) {
      const pair = new Pair(chosen);
      return pair.valued.length === 0 ? pair.worthless : untilBroken(...steps(pair));
    },
  };
}

function moveOneGood(pair: Pair): ProofStep[] {
  const { view, other, theirs, valued } = pair;
  const { name, own, amount, allocation, agent } = view;
  const least = valued[valued.length - 1];
  const good = view.say.good(least);
  const piles = [
    view.bundle(agent, { label: 'Pile 1', goods: [...view.sorted(allocation[agent]), least] }),
    view.bundle(other, { label: 'Pile 2', goods: view.sorted(without(allocation[other], least)) }),
  ];
  const lighting = (lit: number): PilesPicture =>
    view.picture(piles.with(lit, { ...piles[lit], tone: 'lit' }), { litGoods: [least] });
  const second = quantity(view, 'Pile 2', view.worth(piles[1].goods));
  const fails = pair.enviedWithout(least);
  return [
    pair.whole(
      `EFX says that without any one valued good, even the least, ${theirs} does not beat ${name}’s ${amount(own)}. The least is ${good}.`,
      [least],
    ),
    {
      text: `Let ${name} pool with ${view.say.agent(other)}, and move just ${good} across. The first pile now beats what ${name} holds.`,
      picture: lighting(0),
      shows: [[quantity(view, 'Pile 1', view.worth(piles[0].goods)), '>', held(view)]],
    },
    {
      text: fails
        ? `So does the second, which is ${theirs} without ${good}. So PMMS and GMMS fail here, by the very good that breaks EFX.`
        : `PMMS, and so GMMS, allows no split where both piles beat it. So the second cannot, and that is ${theirs} without ${good}: just what EFX asks.`,
      picture: lighting(1),
      shows: [[second, fails ? '>' : '≤', held(view)]],
      breaks: fails,
    },
  ];
}

export const pmmsEfx: Proof = {
  ...pairProof('GMMS, and even PMMS, implies EFX', 'efx', moveOneGood),
  source: 'Proposition 1',
};

export const efEfx0 = pairProof('EF implies EFX0', 'ef', (pair) => {
  const { view, other, theirs } = pair;
  const bundle = view.sorted(view.allocation[other]);
  const least = bundle[bundle.length - 1];
  const whole = bundleQuantity(view, other);
  if (view.worth(bundle) > view.own) {
    const text = `The argument needs EF, which fails here: ${view.name} envies ${theirs}.`;
    return [{ ...pair.whole(text), shows: [[whole, '>', held(view)]], breaks: true }];
  }
  return [
    {
      ...pair.whole(`${view.name} does not envy ${theirs} to begin with.`),
      shows: [[whole, '≤', held(view)]],
    },
    pair.setAside(
      least,
      `Setting aside any good, even ${view.say.good(least)}, cannot make it taller. That is EFX0.`,
      'EF',
    ),
  ];
});

export const efx0Efx = pairProof('EFX0 implies EFX', 'efx0', (pair) => {
  const { view, other, theirs, valued } = pair;
  const bundle = view.sorted(view.allocation[other]);
  const [least, leastValued] = [bundle, valued].map((goods) => goods[goods.length - 1]);
  return [
    pair.whole(
      `EFX0 says that setting aside any good of ${theirs} ends ${view.name}’s envy, even a good that is worth 0.`,
    ),
    pair.setAside(
      least,
      `The hardest test is the least good of all, ${view.say.good(least)}, and it passes.`,
      'EFX0',
    ),
    pair.setAside(
      leastValued,
      `EFX asks the same of only the goods that ${view.name} values, from ${view.say.good(leastValued)} up. Each takes at least as much away.`,
      'EFX0',
    ),
  ];
});

export const efxEfl = pairProof('EFX implies EFL', 'efx', (pair) => {
  const { view, other, theirs, valued } = pair;
  if (valued.length === 1)
    return [
      pair.whole(
        `${theirs} has only one good that ${view.name} values, and EFL lets such a bundle pass.`,
        valued,
      ),
    ];
  const least = valued[valued.length - 1];
  const good = view.say.good(least);
  return [
    pair.whole(
      `EFL asks for a good of ${theirs} to set aside, so that neither it nor the rest beats ${view.name}’s line. Try the least valued one, ${good}.`,
      [least],
    ),
    pair.setAside(least, 'By EFX, the rest does not pass the line.', 'EFX'),
    {
      text: `The rest has another good, at least as large as ${good}. So ${good} does not pass it either: that is EFL.`,
      picture: view.picture([view.bundle(view.agent), ...takenApart(view, other, least)]),
      shows: [[goodQuantity(view, least), '≤', restQuantity(view, other, least), '≤', held(view)]],
    },
  ];
});

export const eflEf1 = pairProof('EFL implies EF1', 'efl', (pair) => {
  const { view, other, theirs, valued } = pair;
  const { holds, good } = judgePair('efl', view.say.valuations, view.allocation, view.agent, other);
  const aside = good ?? valued[0];
  const name = view.say.good(aside);
  if (!holds)
    return [
      notEfl(view, other, aside, view.picture([view.bundle(view.agent), ...takenApart(view, other, aside)])),
    ];
  const reason =
    valued.length === 1
      ? `${name} is the only good in it that ${view.name} values`
      : `EFL supplies one, and a small one at that: ${name}`;
  return [
    pair.whole(`EF1 asks for some good of ${theirs} whose removal ends any envy. ${reason}.`, [aside]),
    pair.setAside(
      aside,
      `Without ${name}, the rest does not pass ${view.name}’s line. That is all that EF1 asks.`,
      'EFL',
    ),
  ];
});
