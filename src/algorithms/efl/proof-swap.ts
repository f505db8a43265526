import { EnvyGraph, indices, rational, rotate, type Allocation, type TraceEvent } from '../../engine';
import { Narrator } from '../../explain/narrator';
import type { GraphPicture } from '../../explain/picture';
import type { Case, Proof, ProofStep, Quantity } from '../../explain/proof';
import { sceneAt, type RunOf } from '../../explain/scene';
import { Viewpoint } from '../../explain/viewpoint';
import { bundleQuantity, held } from '../../notions/common/proof-parts';

/** The agents from whom a backward walk can go on for ever: all but those behind whom everyone ends up unenvied. */
export function behindACycle(envy: EnvyGraph, agentCount: number): number[] {
  let left = indices(agentCount);
  for (;;) {
    const before = left;
    left = before.filter((agent) => before.some((other) => envy.envies(other, agent)));
    if (left.length === before.length) return left;
  }
}

/** From each agent to one who envies her, until one is unenvied or comes a second time. */
function walkBackwards(envy: EnvyGraph, agentCount: number, start: number): number[] {
  const candidates = [...behindACycle(envy, agentCount), ...indices(agentCount)];
  const walk = [start];
  for (let last = start; ;) {
    const envied = last;
    const envier = candidates.find((other) => envy.envies(other, envied));
    if (envier === undefined) return walk;
    if (walk.includes(envier)) return [...walk, envier];
    walk.push((last = envier));
  }
}

function withoutCycles({ valuations }: Narrator, start: Allocation): Allocation {
  const envy = new EnvyGraph(valuations, start);
  let allocation = start;
  for (let cycle = envy.findCycle(); cycle; cycle = envy.findCycle()) {
    envy.swap(cycle);
    allocation = rotate(allocation, cycle);
  }
  return allocation;
}

/** Pictures of these events, which follow the allocation at step 1. */
function picturesOf(
  { docRun, view }: Case,
  later: TraceEvent[],
): (step: number, walk?: number[]) => GraphPicture {
  const { allocation } = view;
  const events: TraceEvent[] = [{ type: 'assign', allocation, line: 0 }, ...later];
  const replay: RunOf = { doc: { ...docRun.doc, mode: 'run' }, run: { events, allocation } };
  return (step, walk) => ({
    kind: 'graph',
    scene: sceneAt(replay, step),
    viewer: null,
    walk,
    withoutPool: true,
  });
}

function steps(chosen: Case): ProofStep[] {
  const { say, allocation, instance, agent, name } = chosen.view;
  const envy = new EnvyGraph(say.valuations, allocation);
  const walk = walkBackwards(envy, allocation.length, agent);
  const end = walk[walk.length - 1];
  // The walk ran against the arrows, and a cycle is listed along them.
  const cycle = walk.slice(walk.indexOf(end) + 1).reverse();
  const swapped = rotate(allocation, cycle);
  const settled = withoutCycles(say, swapped);
  const picture = picturesOf(chosen, [
    { type: 'cycle', cycle, line: 0 },
    { type: 'swap', cycle, line: 0 },
    { type: 'assign', allocation: swapped, line: 0 },
    { type: 'assign', allocation: settled, line: 0 },
  ]);

  const opening: ProofStep = {
    text:
      envy.unenvied().length === 0
        ? `An arrow points at everyone, so nobody may pick. To get unstuck, start at anyone, say ${name}, and walk backwards along the arrows.`
        : `Only someone whom nobody envies may pick. To look for one, start at anyone, say ${name}, and walk backwards along the arrows.`,
    picture: picture(1, [agent]),
  };
  const walked = walk.slice(1).map((envier, place): ProofStep => {
    const seen = new Viewpoint(instance, allocation, envier);
    const envied = say.agent(walk[place]);
    return {
      text:
        walk.indexOf(envier) <= place
          ? `${envied} is envied too, by ${seen.name}, and we have been there before. That had to happen: with only ${allocation.length} people, a walk that never stops must repeat someone.`
          : `Someone envies ${envied}: ${seen.name} does. So step back along that arrow, to ${seen.name}.`,
      picture: picture(1, walk.slice(0, place + 2)),
      shows: [
        [
          held(seen),
          '<',
          { ...bundleQuantity(seen, walk[place]), label: `${envied}’s bundle to ${seen.name}` },
        ],
      ],
    };
  });
  if (cycle.length === 0) {
    const text = `Nobody envies ${say.agent(end)}, so the walk stops, and ${say.agent(end)} may pick. A walk that cannot stop runs into a cycle instead, and a cycle can swap.`;
    return [opening, ...walked, { text, picture: picture(1, [end]) }];
  }

  const [before, after] = [envy, new EnvyGraph(say.valuations, swapped)].map((graph) => graph.pairs().length);
  const count = (label: string, arrows: number): Quantity => ({
    label,
    value: rational(BigInt(arrows), 1n),
    text: `${arrows}`,
  });
  const gains = new Narrator(instance, allocation, swapped).changes(cycle);
  const [next] = new EnvyGraph(say.valuations, settled).unenvied();
  return [
    opening,
    ...walked,
    {
      text: `Between the two visits lies a cycle of envy: ${say.agents(cycle)}. Each of them wants the bundle that the arrow points at.`,
      picture: picture(2),
    },
    {
      text: `So they swap, each taking the wanted bundle, and all gain: ${gains}.`,
      picture: picture(3),
    },
    {
      text: 'Count the arrows. The bundles are the same and nobody is poorer, so nobody envies more bundles than before, and the cycle’s own arrows are gone.',
      picture: picture(4),
      shows: [[count('arrows before', before), '>', count('arrows after', after)]],
    },
    {
      text: `The count cannot fall for ever, so swapping ends. With no cycle left, a backward walk must stop, at someone whom nobody envies: here ${say.agent(next)}, who may pick.`,
      picture: picture(5, [next]),
    },
  ];
}

export const swap: Proof = {
  title: 'Someone can always pick',
  source: 'Lemma 2',
  about: 'walk',
  interest: () => 0,
  steps,
};
