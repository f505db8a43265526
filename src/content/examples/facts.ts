import { runAlgorithm } from '../../algorithms';
import { allocationAt, countMatching, patternAt, takeCensus, type Census } from '../../analysis';
import { createDoc, type Doc } from '../../document/document';
import { userRun, type DocRun } from '../../document/scene';
import {
  bundleValue,
  EnvyGraph,
  finish,
  formatAmount,
  indices,
  isComplete,
  toFraction,
  toValuations,
  type Allocation,
  type Bundle,
  type Run,
  type Valuations,
} from '../../engine';
import { bestSplit, type BestSplit } from '../../explain/best-split';
import { Narrator } from '../../explain/narrator';
import type { Evidence, GraphMarks, GraphPicture, Level, PilesPicture } from '../../explain/picture';
import { sceneAt } from '../../explain/scene';
import { Viewpoint } from '../../explain/viewpoint';
import {
  checkFairness,
  isOfKind,
  mergeChecks,
  type Checks,
  type NotionKey,
  type ShareNotionKey,
  type Verdict,
} from '../../notions';
import {
  agentEvidence,
  pairEvidence,
  paretoEvidence,
  splitEvidence,
  subjectOf,
} from '../../notions/evidence';
import { stepAsPiles } from '../run-steps';
import { householdDoc } from './household';

const censuses = new WeakMap<Valuations, Census>();

/** What the engine says about a document's result, for writing about it. It cannot be stopped: small instances only. */
export class Facts extends Narrator {
  readonly run: Run;
  readonly docRun: DocRun;
  private checks: Checks = {};

  constructor(readonly doc: Doc) {
    const run =
      doc.mode === 'hand'
        ? userRun(doc)
        : finish(runAlgorithm(doc.algorithm, toValuations(doc.instance), doc.ties, doc.sequence));
    super(doc.instance, run.allocation);
    this.run = run;
    this.docRun = { doc, run };
  }

  get allocation(): Allocation {
    return this.run.allocation;
  }

  get goods(): number[] {
    return indices(this.valuations.goodCount);
  }

  get complete(): boolean {
    return isComplete(this.allocation, this.valuations.goodCount);
  }

  /** The same instance under another allocation. */
  with(allocation: Allocation): Facts {
    return new Facts(createDoc(this.instance, allocation));
  }

  /** The same instance under an algorithm's result. */
  solvedBy(algorithm: Doc['algorithm']): Facts {
    return new Facts({ ...createDoc(this.instance), algorithm });
  }

  units(agent: number, goods: Bundle = this.allocation[agent]): bigint {
    return bundleValue(this.valuations, agent, goods);
  }

  amount(agent: number, units: bigint, divisor = 1): string {
    return formatAmount(this.instance, agent, units, BigInt(divisor));
  }

  own(agent: number): string {
    return this.worth(agent, this.allocation[agent]);
  }

  /** One agent's part of all the goods, if they could be sliced. */
  average(agent: number): string {
    return this.amount(agent, this.units(agent, this.goods), this.allocation.length);
  }

  verdict<Key extends NotionKey>(key: Key): NonNullable<Checks[Key]> {
    const { valuations, allocation } = this;
    if (!this.checks[key]) {
      const found = finish(checkFairness(valuations, allocation, { notions: [key] }));
      this.checks = mergeChecks(valuations, allocation, this.checks, found);
    }
    const verdict = this.checks[key];
    if (!verdict) throw new Error(`The engine gave no verdict on ${key}`);
    return verdict;
  }

  holds(key: NotionKey): boolean {
    return this.verdict(key).holds === true;
  }

  share(key: ShareNotionKey, agent: number): string {
    return this.amount(agent, this.verdict(key).shares[agent].low);
  }

  get ratio(): string {
    const { ratio } = this.verdict('gmms');
    if (!ratio) throw new Error('Mixed items have no ratio');
    return toFraction(ratio.low);
  }

  /** Her best split of a group's bundles among its members, or else of all the goods among everyone. */
  bestSplit(agent: number, group?: readonly number[]): BestSplit {
    const view = this.seenBy(agent);
    return bestSplit(
      view,
      group ? view.goodsOf(group) : this.goods,
      (group ?? this.allocation).length,
      Infinity,
    );
  }

  seenBy(agent: number): Viewpoint {
    return new Viewpoint(this.instance, this.allocation, agent);
  }

  envyAt(step: number): EnvyGraph {
    return sceneAt(this.docRun, step).envy;
  }

  graph(step = Infinity, marks: Partial<GraphMarks> = {}): GraphPicture {
    return { kind: 'graph', scene: sceneAt(this.docRun, step), viewer: null, ...marks };
  }

  /** All the bundles through one agent's eyes, with one good set aside if one is named. */
  bundles(agent: number, setAside?: number): PilesPicture {
    const view = this.seenBy(agent);
    return view.picture(view.bundles().map((pile) => ({ ...pile, setAside })));
  }

  /** The line of her maximin share. */
  shareLevel(agent: number): Level {
    return { label: `${this.agent(agent)}’s share`, units: this.verdict('mms').shares[agent].low };
  }

  /** A split through one agent's eyes, under that line. */
  againstShare(agent: number, partition: readonly Bundle[]): PilesPicture {
    const view = this.seenBy(agent);
    return view.picture(view.piles(partition), { levels: [this.shareLevel(agent)] });
  }

  /** A step of the run, as piles under the pool. */
  piles(agent: number | null, step = Infinity): PilesPicture {
    return stepAsPiles(sceneAt(this.docRun, step), agent);
  }

  /** Why a notion fails; or for a share, how the agent's share stands. */
  evidence(key: NotionKey, agent: number | null = null): Evidence {
    const verdict: Verdict = this.verdict(key);
    const view = subjectOf(this.docRun, verdict, agent);
    if (verdict.kind === 'share')
      return splitEvidence(view, verdict.shares[view.agent], 'group', key === 'mms');
    if (verdict.kind === 'pareto' && verdict.better) return paretoEvidence(view, verdict.better);
    if (verdict.kind === 'envy' && verdict.witness && isOfKind(key, 'envy'))
      return pairEvidence(view, key, verdict.witness);
    if (isOfKind(key, 'agent')) return agentEvidence(view, key);
    throw new Error(`There is no evidence against ${key}`);
  }

  /** The run's first envy cycle, with the step that points it out; the next step swaps it. */
  get firstCycle(): { readonly step: number; readonly cycle: readonly number[] } | null {
    for (const [index, event] of this.run.events.entries())
      if (event.type === 'cycle') return { step: index + 1, cycle: event.cycle };
    return null;
  }

  get census(): Census {
    const census = censuses.get(this.valuations) ?? finish(takeCensus(this.valuations)).census;
    censuses.set(this.valuations, census);
    return census;
  }

  /** How many complete allocations meet all these notions. */
  count(...holds: NotionKey[]): number {
    return countMatching(this.census.counts, { holds });
  }

  /** All complete allocations that meet the notion. */
  allThatAre(key: NotionKey): Facts[] {
    const { census } = this;
    return indices(census.patterns.length)
      .filter((index) => patternAt(census, index)[key])
      .map((index) => this.with(allocationAt(this.valuations, census, index)));
  }
}

/** An algorithm's run among the flatmates. */
export function runOf(algorithm: Doc['algorithm'], values: readonly (readonly number[])[]): Facts {
  return new Facts({ ...householdDoc(values), algorithm });
}
