import { ChevronRight } from 'lucide-react';
import type { ReactElement } from 'react';
import { gmmsInWords, verdictWord } from '../../../content/verdicts';
import { notionText } from '../../../notions/explanations';
import { useResults, useScaleOrder, useSetting, useWorkspace } from '../workspace';
import { Ratio } from './Ratio';

/** One verdict in a line, for where the scale does not fit: GMMS, or else the first on show. It opens the evidence. */
export function VerdictBar({ className = '' }: { readonly className?: string }): ReactElement | null {
  const workspace = useWorkspace();
  const notions = useScaleOrder();
  const { docRun, checks } = useResults((results) => results);
  const setting = useSetting();
  const key = notions.includes('gmms') ? 'gmms' : notions.at(0);
  if (!key) return null;
  const { gmms } = checks;
  const { name, title } = notionText(key, setting);
  const text =
    !docRun || !checks[key] ? 'Checking the result' : gmms ? gmmsInWords(docRun, gmms) : `${title}?`;
  return (
    <button
      type="button"
      data-ratio
      data-landing
      onClick={() => workspace.showEvidence(key)}
      className={`flex min-h-11 shrink-0 items-center gap-1.5 rounded-lg border bg-paper py-0.5 pr-1 pl-2.5 text-left text-[0.8125rem] leading-tight ${className}`}
    >
      <span className="min-w-0 grow">
        <span className="block font-medium">{text} </span>
        <span className="text-xs text-muted">
          {key !== 'gmms' || gmms?.ratio === null ? (
            `${name} ${verdictWord(checks[key]?.holds)}`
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
