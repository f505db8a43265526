import { use, type ReactElement } from 'react';
import type { Viewpoint } from '../../../explain/viewpoint';
import { isOfKind, type NotionKey, type Verdict } from '../../../notions';
import { agentEvidence } from '../../../notions/evidence';
import { EnvyEvidence } from './EnvyEvidence';
import { ParetoEvidence } from './ParetoEvidence';
import { Finding, StillContext } from './Piles';
import { ShareEvidence } from './ShareEvidence';
import { SplitEvidence } from './SplitEvidence';

interface Props {
  readonly notion: NotionKey;
  readonly verdict: Verdict;
  readonly subject: Viewpoint;
}

/** The evidence that suits the kind of verdict. On paper, a share has only its split. */
export function VerdictEvidence({ notion, verdict, subject }: Props): ReactElement | null {
  const onPaper = use(StillContext);
  if (verdict.kind === 'pareto') return <ParetoEvidence verdict={verdict} subject={subject} />;
  if (verdict.kind === 'envy' && isOfKind(notion, 'envy'))
    return <EnvyEvidence key={notion} notion={notion} verdict={verdict} subject={subject} />;
  if (verdict.kind === 'share' && isOfKind(notion, 'share'))
    return onPaper ? (
      <SplitEvidence subject={subject} share={verdict.shares[subject.agent]} among="group" notion={notion} />
    ) : (
      <ShareEvidence notion={notion} verdict={verdict} subject={subject} />
    );
  return isOfKind(notion, 'agent') ? <Finding {...agentEvidence(subject, notion)} /> : null;
}
