import { ChevronRight } from 'lucide-react';
import type { ReactElement } from 'react';
import { gmmsInWords, verdictWord } from '../../../content/verdicts';
import { useResults, useWorkspace } from '../workspace';
import { Ratio } from './Ratio';

/** The GMMS verdict in one line, for where the scale does not fit. It opens the evidence. */
export function VerdictBar({ className = '' }: { readonly className?: string }): ReactElement {
  const workspace = useWorkspace();
  const gmms = useResults((results) => results.checks.gmms);
  const text = useResults(({ docRun }) =>
    docRun && gmms ? gmmsInWords(docRun, gmms) : 'Checking the result',
  );
  return (
    <button
      type="button"
      data-ratio
      data-landing
      onClick={() => workspace.showEvidence('gmms')}
      className={`flex min-h-11 shrink-0 items-center gap-1.5 rounded-lg border bg-paper py-0.5 pr-1 pl-2.5 text-left text-[0.8125rem] leading-tight ${className}`}
    >
      <span className="min-w-0 grow">
        <span className="block font-medium">{text} </span>
        <span className="text-xs text-muted">
          {gmms?.ratio === null ? (
            `GMMS ${verdictWord(gmms.holds)}`
          ) : (
            <>
              GMMS ratio <Ratio verdict={gmms} />
            </>
          )}
        </span>
      </span>
      <span className="flex items-center font-semibold text-accent">
        Why?
        <ChevronRight aria-hidden className="size-4" />
      </span>
    </button>
  );
}
