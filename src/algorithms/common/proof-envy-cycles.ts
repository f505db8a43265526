import { frameAt, poolOf } from '../../engine';
import type { Level, PilesPicture } from '../../explain/picture';
import { largest } from '../../explain/piles';
import type { Case, ProofStep } from '../../explain/proof';
import { Viewpoint } from '../../explain/viewpoint';
import {
  goodQuantity,
  held,
  levelQuantity,
  quantity,
  restQuantity,
  takenApart,
} from '../../notions/common/proof-parts';

/** EF1 needs only the first half of the argument: that the rest was not envied. */
export function envyCycleSteps(
  notion: 'EFL' | 'EF1',
  { docRun: { run }, view, others: [other] }: Case,
): ProofStep[] {
  const { say, instance, agent, name, amount } = view;
  const { events } = run;
  const at = (step: number): Viewpoint =>
    new Viewpoint(instance, frameAt(events, view.allocation.length, step).allocation, agent);
  const now = at(events.length);
  const bundle = now.allocation[other];
  const theirs = `${say.agent(other)}’s bundle`;
  if (view.valued(bundle).length < 2) {
    const text = `${theirs} has at most one good that ${name} values. ${notion} lets such a bundle pass, since somebody must get even a huge good.`;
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
  const picture = (when: Viewpoint, lit: number, litGoods = [last], shown = cast): PilesPicture =>
    when.picture(
      shown.map((holder) =>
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
      text: `${name} holds ${amount(view.own)}, and values ${theirs} at ${amount(view.worth(bundle))}. ${notion} asks for a good to set aside, so that ${notion === 'EFL' ? 'neither it nor the rest beats' : 'the rest does not beat'} ${amount(view.own)}. Try the last one that the bundle took: ${good}.`,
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

  const apart = view.picture(
    [now.bundle(agent, { goods: now.allocation[agent] }), ...takenApart(view, other, last)],
    { pool: poolOf(view.owners) },
  );
  const lost = (needed: bigint): ProofStep => ({
    text: `The argument needs ${name} never to get poorer, but ${name} has lost since.`,
    picture: picture(now, agent),
    shows: [[quantity(view, `${name} held`, needed), '>', held(view)]],
    breaks: true,
  });
  if (notion === 'EF1') {
    const text = `Go forward to the end. Picks and swaps make nobody poorer, so without ${good} that bundle still does not beat ${name}’s. That is what EF1 asks.`;
    return [
      ...proof,
      view.own < then.own
        ? lost(then.own)
        : { text, picture: apart, shows: [[rest, '≤', heldThen, '≤', held(view)]] },
    ];
  }

  const empty: Level = { label: 'empty hands', units: 0n };
  proof.push({
    text: `Had ${name} held nothing then, that bundle would have been envied. So ${name} must already have had a turn.`,
    picture: then.picture(
      cast.map((holder) =>
        then.bundle(holder, { goods: then.allocation[holder], tone: holder === agent ? 'faded' : undefined }),
      ),
      { pool: poolOf(then.owners), levels: [empty] },
    ),
    shows: [[levelQuantity(view, empty), '<', rest]],
  });

  // Nobody swaps with an empty hand, so her first good came from a pick.
  const picked = events.findIndex((event) => event.type === 'take' && event.agent === agent);
  const first = at(picked + 1);
  const [favourite] = first.allocation[agent];
  const [pick, passed] = [favourite, last].map((each) => goodQuantity(view, each));
  const earlier = `Rewind to ${name}’s first turn, with ${good} still in the pool.`;
  const atFirst = picture(first, agent, [favourite, last], [agent]);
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
  if (view.own < needed) return [...proof, lost(needed)];
  return [
    ...proof,
    {
      text: `Go forward to the end. A pick adds a good, and a swap trades for a better bundle. So ${name} holds no less than ${pick.label}, and no less than when ${good} was taken.`,
      picture: picture(now, agent),
      shows: [
        [pick, '≤', held(view)],
        [heldThen, '≤', held(view)],
      ],
    },
    {
      text: `So set ${good} aside: neither it nor the rest rises above ${name}’s line. That is EFL for this pair. Algorithm 1 builds every bundle so, and a lone good always passes.`,
      picture: apart,
      shows: [
        [passed, '≤', held(view)],
        [rest, '≤', held(view)],
      ],
    },
  ];
}
