import type { ReactElement } from 'react';
import type { DocRun } from '../../../document/scene';
import { isOfKind, NOTIONS, type NotionKey, type Verdict } from '../../../notions';
import { agentEvidence, subjectOf } from '../../../notions/evidence';
import { EnvyEvidence } from '../../panels/evidence/EnvyEvidence';
import { ParetoEvidence } from '../../panels/evidence/ParetoEvidence';
import { Finding, StillContext } from '../../panels/evidence/Piles';
import { SplitEvidence } from '../../panels/evidence/SplitEvidence';

interface Props {
  readonly docRun: DocRun;
  readonly notion: NotionKey;
  readonly verdict: Verdict;
}

/** The evidence against one notion, through the eyes of the agent on whom the verdict turns. */
export function Failure({ docRun, notion, verdict }: Props): ReactElement {
  const subject = subjectOf(docRun, verdict, null);
  return (
    <StillContext value>
      <section className="break-inside-avoid space-y-2">
        <h2 className="heading">Why {NOTIONS[notion].name} fails</h2>
        {verdict.kind === 'envy' && isOfKind(notion, 'envy') && (
          <EnvyEvidence notion={notion} verdict={verdict} subject={subject} />
        )}
        {verdict.kind === 'share' && isOfKind(notion, 'share') && (
          <SplitEvidence
            subject={subject}
            share={verdict.shares[subject.agent]}
            among="group"
            notion={notion}
          />
        )}
        {isOfKind(notion, 'agent') && <Finding {...agentEvidence(subject, notion)} />}
        {verdict.kind === 'pareto' && <ParetoEvidence verdict={verdict} subject={subject} />}
      </section>
    </StillContext>
  );
}
