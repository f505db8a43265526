import type { ReactElement } from 'react';
import { isOfKind, NOTIONS, type NotionKey } from '../../core/fairness/notions';
import type { Verdict } from '../../core/fairness/verdict';
import type { Outcome } from '../../state/results';
import { PairEvidence } from '../evidence/PairEvidence';
import { ParetoEvidence } from '../evidence/ParetoEvidence';
import { ProportionEvidence } from '../evidence/ProportionEvidence';
import { SplitEvidence } from '../evidence/SplitEvidence';
import { subjectOf } from '../evidence/subject';

interface Props {
  readonly outcome: Outcome;
  readonly notion: NotionKey;
  readonly verdict: Verdict;
}

/** The evidence against one notion, through the eyes of the agent on whom the verdict turns. */
export function Failure({ outcome, notion, verdict }: Props): ReactElement {
  const subject = subjectOf(outcome, verdict, null);
  return (
    <section className="break-inside-avoid space-y-2">
      <h2 className="heading">Why {NOTIONS[notion].name} fails</h2>
      {verdict.kind === 'envy' && isOfKind(notion, 'envy') && (
        <PairEvidence notion={notion} verdict={verdict} subject={subject} />
      )}
      {verdict.kind === 'share' && (
        <SplitEvidence
          subject={subject}
          share={verdict.shares[subject.agent]}
          among="group"
          allGoods={notion === 'mms'}
        />
      )}
      {verdict.kind === 'proportion' && <ProportionEvidence subject={subject} />}
      {verdict.kind === 'pareto' && <ParetoEvidence verdict={verdict} subject={subject} />}
    </section>
  );
}
