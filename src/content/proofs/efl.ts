import { frameAt, poolOf } from '../../engine';
import type { Level, PilesPicture } from '../pictures/picture';
import { largest } from '../pictures/piles';
import { Viewpoint } from '../pictures/viewpoint';
import {
  goodQuantity,
  held,
  interestUnder,
  levelQuantity,
  quantity,
  restQuantity,
  takenApart,
} from './parts';
import type { Case, Proof, ProofStep } from './proof';

function steps({ docRun: { run }, view, others: [other] }: Case): ProofStep[] {
  const { say, instance, agent, name, amount } = view;
  const { events } = run;
  const at = (step: number): Viewpoint =>
    new Viewpoint(instance, frameAt(events, view.allocation.length, step).allocation, agent);
  const now = at(events.length);
  const bundle = now.allocation[other];
  const theirs = `${say.agent(other)}’s bundle`;
  if (view.valued(bundle).length < 2) {
    const text = `${theirs} has at most one good that ${name} values. EFL lets such a bundle pass, since somebody must get even a huge good.`;
    return [{ text, picture: view.picture(view.bundles([agent, other], [other])) }];
  }
  const last = bundle[bundle.length - 1];
  const taken = events.findLastIndex((event) => event.type === 'take' && event.good === last);
  const take = events[taken];
  if (taken < 0 || take.type !== 'take') {
    const text =
      'This argument rewinds the picks that built a bundle, but this allocation was not built by picking. Run Algorithm 1 to see it.';
    return [{ text, picture: view.picture(view.bundles([agent, other])), breaks: true }];
  }

  const good = say.good(last);
  const cast = [...new Set([agent, take.agent, other])];
  const picture = (when: Viewpoint, lit: number, litGoods = [last]): PilesPicture =>
    when.picture(
      cast.map((holder) =>
        when.bundle(holder, { goods: when.allocation[holder], tone: holder === lit ? 'lit' : undefined }),
      ),
      { pool: poolOf(when.owners), litGoods },
    );
  const then = at(taken);
  const rest = restQuantity(now, other, last);
  const heldThen = quantity(view, `${name} held`, then.own);
  const rewind = `Rewind to just before that bundle took ${good}${take.agent === other ? '' : `, when ${say.agent(take.agent)} held it`}.`;
  const proof: ProofStep[] = [
    {
      text: `${name} holds ${amount(view.own)}, and values ${theirs} at ${amount(view.worth(bundle))}. EFL asks for a good to set aside, so that neither it nor the rest beats ${amount(view.own)}. Try the last one that the bundle took: ${good}.`,
      picture: picture(now, other),
    },
  ];
  if (view.worth(then.allocation[take.agent]) > then.own) {
    const text = `${rewind} The argument needs it to have been unenvied, but ${name} envied it.`;
    return [
      ...proof,
      { text, picture: picture(then, take.agent), shows: [[rest, '>', heldThen]], breaks: true },
    ];
  }
  proof.push({
    text: `${rewind} Only a bundle that nobody envies may grow, so it was no taller than ${name}’s.`,
    picture: picture(then, take.agent),
    shows: [[rest, '≤', heldThen]],
  });

  const empty: Level = { label: 'empty hands', units: 0n };
  proof.push({
    text: `With empty hands, ${name} would have envied that bundle. So ${name} held something, and had already had a turn.`,
    picture: { ...picture(then, agent, []), levels: [empty] },
    shows: [[levelQuantity(view, empty), '<', rest]],
  });

  // Nobody swaps with an empty hand, so her first good came from a pick.
  const picked = events.findIndex((event) => event.type === 'take' && event.agent === agent);
  const first = at(picked + 1);
  const [favourite] = first.allocation[agent];
  const [pick, passed] = [favourite, last].map((each) => goodQuantity(view, each));
  const earlier = `Rewind to ${name}’s first turn, with ${good} still in the pool.`;
  const atFirst = picture(first, agent, [favourite, last]);
  if (view.worth([last]) > first.own) {
    const text = `${earlier} ${name} got ${pick.label}, though ${good} was better. The argument needs a favourite, so it shows only EF1.`;
    return [...proof, { text, picture: atFirst, shows: [[passed, '>', pick]], breaks: true }];
  }
  proof.push({
    text: `${earlier} ${name} took a favourite, ${pick.label}. So ${good} is worth no more than that.`,
    picture: atFirst,
    shows: [[passed, '≤', pick]],
  });
  const needed = largest([first.own, then.own]);
  if (view.own < needed) {
    const text = `The argument needs ${name} never to get poorer, but ${name} has lost since.`;
    const shows = [[quantity(view, `${name} held`, needed), '>', held(view)]] as const;
    return [...proof, { text, picture: picture(now, agent), shows, breaks: true }];
  }
  return [
    ...proof,
    {
      text: `Go forward to the end. A pick adds a good, and a swap trades for a better bundle. So ${name} holds at least as much as at both of those moments.`,
      picture: picture(now, agent),
      shows: [
        [pick, '≤', held(view)],
        [heldThen, '≤', held(view)],
      ],
    },
    {
      text: `So set ${good} aside: neither it nor the rest rises above ${name}’s line. That is EFL. The same goes for every bundle of several goods, and a lone good always passes.`,
      picture: view.picture(
        [now.bundle(agent, { goods: now.allocation[agent] }), ...takenApart(view, other, last)],
        { pool: poolOf(view.owners) },
      ),
      shows: [
        [passed, '≤', held(view)],
        [rest, '≤', held(view)],
      ],
    },
  ];
}

export const efl: Proof = {
  title: 'Algorithm 1 ends EFL',
  source: 'Lemma 1',
  about: 'pair',
  next: 'half',
  interest: interestUnder('efl'),
  steps,
};
