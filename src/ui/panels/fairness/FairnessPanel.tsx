import type { ReactElement, ReactNode } from 'react';
import { countingPool, NO_NOTIONS } from '../../../content/verdicts';
import { isComplete, modelOf } from '../../../engine';
import { vocabularyOf } from '../../../explain/vocabulary';
import { scaleOrder, type NotionKey } from '../../../notions';
import { namesOf } from '../../../notions/explanations';
import type { Results } from '../../../state/results';
import { Term } from '../glossary/Term';
import { useResults, useScaleOrder, useSetting } from '../workspace';
import { Progress } from './Progress';
import { Ratio } from './Ratio';
import { Scale, type Concealment } from './Scale';

interface Props {
  readonly concealment?: Concealment;
  readonly className?: string;
  /** Goes under the scale. */
  readonly children?: ReactNode;
}

export function FairnessPanel({ concealment, className = '', children }: Props): ReactElement {
  const gmms = useResults((results) => results.checks.gmms);
  const notions = useScaleOrder();
  const subject = useResults((results) => judgedSubject(results, notions));
  const setting = useSetting();
  const { inCosts, signed, plainGoods } = modelOf(setting);
  // Only the default scale has a proof for every arrow.
  const hasProofs = plainGoods && notions.join() === scaleOrder(setting).join();
  return (
    <section aria-label="Fairness" className={`panel flex flex-col gap-2 p-3 ${className}`}>
      <div className="px-1">
        <h2 className="heading leading-8">Fairness</h2>
        <p className="min-h-[2lh] text-[0.86em] text-muted">{subject}</p>
      </div>
      {notions.includes('gmms') && (
        <p
          data-ratio
          className="flex flex-wrap items-baseline justify-between gap-x-2 rounded-lg bg-wash px-3 py-1"
        >
          <span className="text-[0.86em] font-medium text-muted">
            GMMS <Term of="ratio">ratio</Term>
            {inCosts && ', above 1 is worse'}{' '}
          </span>
          {concealment?.hidden.has('gmms') ? (
            <span className="text-[1.3em]">?</span>
          ) : signed ? (
            <span className="text-[0.86em] leading-7">none for mixed items</span>
          ) : (
            <Ratio verdict={gmms} emphasis="text-[1.3em]" />
          )}
        </p>
      )}
      <Scale concealment={concealment} />
      <p className="mt-auto px-1 text-[0.86em] text-muted">
        {notions.length === 0
          ? NO_NOTIONS
          : `An arrow means “implies”. Press a notion ${hasProofs ? 'or an arrow ' : ''}to see why.`}
      </p>
      {children}
      <Progress />
    </section>
  );
}

/** Says which allocation the verdicts are about. */
function judgedSubject({ docRun }: Results, notions: readonly NotionKey[]): string {
  if (!docRun) return '';
  const { doc, run } = docRun;
  const counting = countingPool(notions);
  const who =
    counting.length === 0
      ? 'no notion here counts'
      : `only ${namesOf(counting)} count${counting.length === 1 ? 's' : ''}`;
  if (!isComplete(run.allocation, doc.instance.goods.length))
    return `Unfinished: ${vocabularyOf(doc.instance).item}s are still in the pool, which ${who}.`;
  if (doc.mode === 'hand') return 'Verdicts judge your allocation, and follow each move.';
  return 'Verdicts judge the run’s final result, whichever step is showing.';
}
