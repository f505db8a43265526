import { useState, type ReactElement } from 'react';
import { Viewpoint } from '../../../content/pictures/viewpoint';
import { verdictWord } from '../../../content/verdicts';
import { indices, judgePair, type EnvyNotionKey, type EnvyVerdict, type PairEvidence } from '../../../engine';
import { AgentBadge } from '../../kit/AgentBadge';
import { verdictColours, VerdictIcon } from '../fairness/VerdictMark';
import { Piles } from './Piles';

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
  const pair =
    pairs.find(({ other }) => other === wanted) ??
    pairs.find(({ holds }) => !holds) ??
    pairs.reduce((most, next) => (next.theirs > most.theirs ? next : most));
  const { agents } = say.instance;
  const piles = [subject.bundle(agent), subject.bundle(pair.other, { setAside: pair.good })];
  return (
    <>
      <p className="finding">{pairSentence(notion, pair, subject)}</p>
      <Piles picture={subject.grouped([{ title: `As ${subject.name} values them`, piles }])} />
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

function pairSentence(
  notion: EnvyNotionKey,
  { agent, other, holds, own, theirs, good, clause }: PairEvidence,
  { say, amount }: Viewpoint,
): string {
  const name = say.agent(agent);
  const start = `${name} holds ${amount(own)}, and values ${say.agent(other)}’s bundle at ${amount(theirs)}`;
  if (own >= theirs) return `${start}: no envy.`;
  if (good === null) return `${start}: envy, by ${amount(theirs - own)}.`;
  if (clause === 'single')
    return `${start}. But only one good in it, ${say.good(good)}, is worth anything to ${name}, and such a bundle always passes.`;
  const value = say.valuations.units[agent][good];
  const without = `${say.good(good)} (${amount(value)})`;
  const rest = amount(theirs - value);
  if (notion === 'efl') {
    return holds
      ? `${start}. Without ${without} it is worth ${rest}, and neither that rest nor the good beats ${amount(own)}.`
      : `${start}. No good can be set aside so that neither it nor the rest beats ${amount(own)}; the nearest miss is ${without}, which leaves ${rest}.`;
  }
  const which = { ef: '', ef1: 'its best good', efx: 'its least good above 0', efx0: 'its least good' }[
    notion
  ];
  const even = (notion === 'ef1') === holds ? 'Without' : 'Even without';
  return `${start}. ${even} ${which}, ${without}, it is worth ${rest}, so the envy ${holds ? 'ends' : 'remains'}.`;
}
