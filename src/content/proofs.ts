import { behindACycle } from '../algorithms/efl/proof-swap';
import type { DocRun } from '../document/scene';
import { OPEN_CHOICE, type ProofChoice, type ProofKey } from '../document/view';
import { compareIntegers, indices } from '../engine';
import { onCommonScale } from '../explain/piles';
import type { Proof, ProofStep } from '../explain/proof';
import { cycleSteps, sceneAt } from '../explain/scene';
import { Viewpoint } from '../explain/viewpoint';

const FILES = import.meta.glob<Record<string, Proof>>('../{algorithms,notions}/*/proofs.ts', {
  eager: true,
  import: 'default',
});

export const PROOFS = Object.fromEntries(Object.values(FILES).flatMap(Object.entries)) as Record<
  ProofKey,
  Proof
>;

/** Unless the reader picks them, a group has at most this many others, and only so many agents are tried as its viewer. */
const MAX_OTHERS = 4;
const MAX_VIEWERS = 24;
/** So many of a run's cycles are looked at for one that leaves nobody to pick. */
const MAX_CYCLES = 24;
const ONLY_ONE_AGENT = 'With only one agent, there is nobody to compare with.';

export interface PlayedProof {
  /** The reader's choice, with what she left open filled in. */
  readonly agent: number;
  readonly others: readonly number[];
  readonly moment: number;
  readonly steps: readonly ProofStep[];
}

/** The argument on this run's result, or for a walk on one moment of the run. */
export function prove(key: ProofKey, docRun: DocRun, choice: ProofChoice = OPEN_CHOICE): PlayedProof {
  const proof = PROOFS[key];
  const { doc, run } = docRun;
  const end = run.events.length;
  const moment = proof.about === 'walk' ? Math.min(choice.moment ?? firstStuck(docRun) ?? end, end) : end;
  const allocation = moment === end ? run.allocation : sceneAt(docRun, moment).allocation;
  const agents = indices(allocation.length);
  const viewers =
    choice.agent !== null
      ? [choice.agent]
      : proof.about === 'walk'
        ? [behindACycle(sceneAt(docRun, moment).envy, agents.length)[0] ?? 0]
        : agents.filter((agent) => !choice.others?.includes(agent)).slice(0, MAX_VIEWERS);
  const ranked = rankPairs(
    proof,
    viewers.map((agent) => new Viewpoint(doc.instance, allocation, agent)),
  );
  const view = ranked.at(0)?.view ?? new Viewpoint(doc.instance, allocation, viewers.at(0) ?? 0);
  const suggested = ranked.filter((pair) => pair.view === view).map(({ other }) => other);
  const picked = choice.others?.filter((other) => other !== view.agent) ?? [];
  const others = {
    agent: [],
    walk: [],
    pair: [...picked, ...suggested].slice(0, 1),
    group: (choice.others ? picked : suggested.slice(0, MAX_OTHERS)).toSorted((a, b) => a - b),
  }[proof.about];
  const alone = proof.about === 'pair' && others.length === 0;
  const steps = alone
    ? [{ text: ONLY_ONE_AGENT, picture: view.picture(view.bundles()) }]
    : proof.steps({ docRun, view, others });
  return { agent: view.agent, others, moment, steps: withCommonScale(steps) };
}

/** The first cycle of the run at which everyone is envied, or else its first cycle. */
function firstStuck(docRun: DocRun): number | undefined {
  const cycles = cycleSteps(docRun.run).slice(0, MAX_CYCLES);
  return cycles.find((step) => sceneAt(docRun, step).envy.unenvied().length === 0) ?? cycles.at(0);
}

/** By the proof's interest, and then by how much taller the other's bundle is than hers. */
function rankPairs({ interest }: Proof, views: readonly Viewpoint[]): { view: Viewpoint; other: number }[] {
  return views
    .flatMap((view) =>
      view.allocation.flatMap((bundle, other) =>
        other === view.agent
          ? []
          : { view, other, interest: interest(view, other), theirs: view.worth(bundle) },
      ),
    )
    .sort((a, b) => b.interest - a.interest || compareIntegers(b.theirs * a.view.own, a.theirs * b.view.own));
}

function withCommonScale(steps: readonly ProofStep[]): ProofStep[] {
  const all = steps.flatMap(({ picture }) => (picture.kind === 'piles' ? picture : []));
  return steps.map((step) =>
    step.picture.kind === 'piles' ? { ...step, picture: onCommonScale(step.picture, all) } : step,
  );
}
