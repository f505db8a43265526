import { Narrator } from '../../../content/narration/narrator';
import { Viewpoint } from '../../../content/pictures/viewpoint';
import type { DocRun } from '../../../document/scene';
import { bundleValue, type Verdict } from '../../../engine';

/** Unless the user has chosen an agent, it is the one on whom the verdict turns. */
export function subjectOf(
  { doc: { instance }, run: { allocation } }: DocRun,
  verdict: Verdict,
  chosen: number | null,
): Viewpoint {
  return new Viewpoint(
    instance,
    allocation,
    chosen ?? keyAgent(verdict, new Narrator(instance, allocation, allocation)),
  );
}

function keyAgent(verdict: Verdict, { valuations, after }: Narrator): number {
  if (verdict.kind === 'share') return verdict.worstAgent;
  if (verdict.kind !== 'pareto') return verdict.witness?.agent ?? 0;
  const gains = (bundle: readonly number[], agent: number): boolean =>
    bundleValue(valuations, agent, bundle) > bundleValue(valuations, agent, after[agent]);
  return verdict.better?.findIndex(gains) ?? 0;
}
