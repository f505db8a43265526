import type { ReactElement } from 'react';
import type { ProofStep, Relation } from '../../../explain/proof';

const SPOKEN: Record<Relation, string> = {
  '<': 'is less than',
  '≤': 'is at most',
  '>': 'is more than',
};

/** What a step of a proof shows, in numbers. */
export function Inequalities({ step }: { readonly step: Pick<ProofStep, 'shows' | 'breaks'> }): ReactElement {
  return (
    <div className="flex flex-wrap gap-1.5 empty:hidden">
      {step.shows?.map((inequality, index) => (
        <p
          key={index}
          data-inequality
          className={`flex max-w-full grow items-center justify-center gap-2 rounded-lg px-2 py-1 text-center ${step.breaks ? 'bg-bad-wash' : 'bg-wash'}`}
        >
          {inequality.map((part, place) =>
            typeof part === 'string' ? (
              <span key={place} role="img" aria-label={SPOKEN[part]} className="text-[1.25em]">
                {part}
              </span>
            ) : (
              <span key={place} className="flex min-w-0 flex-col leading-tight wrap-anywhere">
                <span className="text-[0.8em] text-muted">{part.label} </span>
                <strong className="font-semibold tabular-nums">{part.text}</strong>
              </span>
            ),
          )}
        </p>
      ))}
    </div>
  );
}
