import type { ReactElement } from 'react';
import { ratioText } from '../../../content/verdicts';
import type { ShareVerdict } from '../../../engine';

interface Props {
  readonly verdict: ShareVerdict | undefined;
  /** The classes of the fraction, if it is short enough to carry them. */
  readonly emphasis?: string;
}

/** A share notion's ratio, as an exact fraction and a decimal. */
export function Ratio({ verdict, emphasis = '' }: Props): ReactElement {
  if (!verdict) return <span className={`text-muted ${emphasis}`}>…</span>;
  const { fraction, decimal } = ratioText(verdict.ratio);
  return (
    <span className="tabular-nums">
      {fraction && (
        <strong
          className={`font-semibold wrap-anywhere ${fraction.length <= 11 ? emphasis : fraction.length > 30 ? 'text-xs' : ''}`}
        >
          {fraction}
        </strong>
      )}
      {fraction?.includes('/') && (
        <>
          {' '}
          <span className="whitespace-nowrap">{`= ${decimal}`}</span>
        </>
      )}
      {!fraction && `${decimal} so far`}
    </span>
  );
}
