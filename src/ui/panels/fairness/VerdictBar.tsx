import { ChevronRight } from 'lucide-react';
import type { ReactElement } from 'react';
import { useDoc, useResults, useWorkspace } from '../workspace';
import { Ratio } from './Ratio';
import { verdictColours, VerdictIcon } from './VerdictMark';

/** The GMMS verdict and ratio in one line, for where the scale does not fit. It opens the evidence. */
export function VerdictBar({ className = '' }: { readonly className?: string }): ReactElement {
  const workspace = useWorkspace();
  const gmms = useResults((results) => results.checks.gmms);
  const subject = useDoc((doc) => (doc.mode === 'run' ? 'Ends' : 'Yours:'));
  const free = useResults(({ docRun }) =>
    docRun ? docRun.doc.instance.goods.length - docRun.run.allocation.flat().length : 0,
  );
  // With most goods still in the pool GMMS holds trivially, and a green bar would look like praise.
  const holds = free > 0 && gmms?.holds ? null : gmms?.holds;
  const verdict = holds ? 'GMMS' : holds === false ? 'not GMMS' : 'GMMS undecided';
  return (
    <button
      type="button"
      data-ratio
      onClick={() => workspace.showEvidence('gmms')}
      className={`flex min-h-9 shrink-0 items-center gap-1.5 rounded-lg border pr-1 pl-2.5 text-left text-[0.8125rem] ${verdictColours(holds)} ${className}`}
    >
      <VerdictIcon holds={holds} />
      <span className="min-w-0 grow">
        {free > 0 ? `${free} in the pool; GMMS ratio so far ` : `${subject} ${verdict}, ratio `}
        <Ratio verdict={gmms} />
      </span>
      <span className="flex items-center font-semibold">
        Why?
        <ChevronRight aria-hidden className="size-4" />
      </span>
    </button>
  );
}
