import { ef1 } from '../../notions/ef1/rule';
import { frameAt, poolOf } from '../../engine';
import type { PilesPicture } from '../../explain/picture';
import { Viewpoint } from '../../explain/viewpoint';
import { goodQuantity, held, interestUnder, quantity } from '../../notions/common/proof-parts';
import type { Case, Proof, ProofStep } from '../../explain/proof';

/** Later pairs of picks repeat the same reason, so they are summed up in the last step. */
const MAX_PAIRS_SHOWN = 4;

interface Pick {
  readonly good: number;
  /** The step of the run at which it had been taken. */
  readonly step: number;
}

function steps({ docRun: { run }, view, others: [other] }: Case): ProofStep[] {
  const { say, instance, agent, name, amount } = view;
  const { events } = run;
  const rival = say.agent(other);
  if (
    events.some((event) => event.type !== 'choose' && (event.type !== 'take' || event.from !== undefined))
  ) {
    const text =
      'This argument follows picks that are made in turn and then kept. Run Round robin to see it.';
    return [{ text, picture: view.picture(view.bundles([agent, other])), breaks: true }];
  }
  const picksOf = (picker: number): Pick[] =>
    events.flatMap((event, index) =>
      event.type === 'take' && event.agent === picker ? { good: event.good, step: index + 1 } : [],
    );
  const [hers, theirs] = [agent, other].map(picksOf);
  const aside = theirs.length > 0 && theirs[0].step < (hers.at(0)?.step ?? Infinity) ? theirs[0].good : null;
  const rest = theirs.filter(({ good }) => good !== aside);
  const picture = (step: number, litGoods: number[], setAside = aside): PilesPicture => {
    const then = new Viewpoint(instance, frameAt(events, view.allocation.length, step).allocation, agent);
    const piles = [agent, other].map((holder) =>
      then.bundle(holder, { goods: then.allocation[holder], setAside }),
    );
    return then.picture(piles, { pool: poolOf(then.owners), litGoods });
  };

  const proof: ProofStep[] = [
    {
      text: `${name} holds ${amount(view.own)}, and values ${rival}’s bundle at ${amount(view.worth(view.allocation[other]))}. The plan: match each good of ${rival}’s with one that ${name} picked before it.`,
      picture: picture(Infinity, [], null),
    },
  ];
  if (aside !== null) {
    const text = `${rival} picked ${say.good(aside)} before ${name} had a turn, so it has no match. It is the one good that EF1 lets us set aside.`;
    proof.push({ text, picture: picture(Infinity, [aside]) });
  }
  for (const [place, later] of rest.entries()) {
    const earlier = hers.at(place);
    const good = say.good(later.good);
    if (!earlier || earlier.step > later.step) {
      const text = `The argument needs ${name} to have a turn between any two of ${rival}’s, but ${rival} took ${good} first.`;
      return [...proof, { text, picture: picture(later.step, [later.good]), breaks: true }];
    }
    const [mine, match] = [earlier, later].map((pick) => goodQuantity(view, pick.good));
    const shown = picture(earlier.step, [earlier.good, later.good]);
    if (view.worth([later.good]) > view.worth([earlier.good])) {
      const text = `The argument needs ${name} to pick a favourite, but ${name} got ${mine.label} while ${good} was better.`;
      return [...proof, { text, picture: shown, shows: [[match, '>', mine]], breaks: true }];
    }
    if (place >= MAX_PAIRS_SHOWN) continue;
    const text =
      place === 0
        ? `Rewind. ${name} takes a favourite, ${mine.label}, while ${good} is still in the pool. So ${good}, which ${rival} takes next, is worth no more.`
        : `A round later, ${name} takes ${mine.label} while ${good} is still there. So that good of ${rival}’s has its match too.`;
    proof.push({ text, picture: shown, shows: [[match, '≤', mine]] });
  }
  const left = quantity(
    view,
    aside === null ? `${rival}’s bundle` : 'the rest',
    view.worth(rest.map(({ good }) => good)),
  );
  const text =
    aside === null
      ? `Every good of ${rival}’s has its own match, at least as good. So ${name}, who was ahead in line, does not envy at all.`
      : `Every other good of ${rival}’s has its own match, at least as good. So without ${say.good(aside)}, ${name} does not envy: that is EF1.`;
  return [...proof, { text, picture: picture(Infinity, []), shows: [[left, '≤', held(view)]] }];
}

const turns: Proof = {
  title: 'Round robin ends EF1',
  about: 'pair',
  interest: interestUnder(ef1),
  steps,
};

export default { turns };
