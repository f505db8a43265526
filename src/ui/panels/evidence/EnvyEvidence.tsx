import { useState, type ReactElement } from 'react';
import { verdictWord } from '../../../content/verdicts';
import { indices } from '../../../engine';
import { Viewpoint } from '../../../explain/viewpoint';
import { judgePair, type EnvyNotionKey, type EnvyVerdict } from '../../../notions';
import { pairEvidence, tellingPair } from '../../../notions/evidence';
import { AgentBadge } from '../../kit/AgentBadge';
import { verdictColours, VerdictIcon } from '../fairness/VerdictMark';
import { Finding } from './Piles';

interface Props {
  readonly notion: EnvyNotionKey;
  readonly verdict: EnvyVerdict;
  readonly subject: Viewpoint;
}

/** An envy notion's evidence: her bundle beside another's, with the good that is set aside. */
export function EnvyEvidence({ notion, verdict: { witness }, subject }: Props): ReactElement {
  const { say, allocation, agent } = subject;
  const [picked, setPicked] = useState<number | null>(null);
  const pairs = indices(allocation.length)
    .filter((other) => other !== agent)
    .map((other) => judgePair(notion, say.valuations, allocation, agent, other));
  if (!witness) return <p>With only one agent, there is nobody to envy.</p>;
  const wanted = picked ?? (witness.agent === agent ? witness.other : null);
  const pair = pairs.find(({ other }) => other === wanted) ?? tellingPair(subject, pairs);
  const { agents } = say.instance;
  return (
    <>
      <Finding {...pairEvidence(subject, notion, pair)} />
      <div
        role="group"
        aria-label="Compare with"
        className="flex flex-wrap items-center gap-1.5 print:hidden"
      >
        <span className="text-muted">Compare with</span>
        {pairs.map(({ other, holds }) => (
          <button
            key={other}
            type="button"
            aria-pressed={other === pair.other}
            aria-label={`${agents[other]}: ${verdictWord(holds)}`}
            onClick={() => setPicked(other)}
            className={`flex h-8 max-w-40 items-center gap-1.5 rounded-md border px-2 aria-pressed:ring-2 aria-pressed:ring-ink ${verdictColours(holds)}`}
          >
            <AgentBadge names={agents} agent={other} />
            <VerdictIcon holds={holds} />
          </button>
        ))}
      </div>
    </>
  );
}
