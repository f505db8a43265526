import type { ReactElement } from 'react';
import { ratioText } from '../../../content/verdicts';
import type { ShareVerdict } from '../../../notions';

interface Props {
  readonly verdict: ShareVerdict | undefined;
  /** The classes of the fraction, if it is short enough to carry them. */
  readonly emphasis?: string;
}

/** A longer one would wrap in mid-number. It is left to the tooltip and the report. */
const MAX_FRACTION_LENGTH = 21;

/** A share notion's ratio, as an exact fraction and a decimal. */
export function Ratio({ verdict, emphasis = '' }: Props): ReactElement {
  if (!verdict) return <span className={`text-muted ${emphasis}`}>…</span>;
  const { fraction, decimal } = ratioText(verdict.ratio);
  if (fraction && fraction.length > MAX_FRACTION_LENGTH)
    return (
      <strong title={fraction} className={`font-semibold tabular-nums ${emphasis}`}>
        {decimal}
      </strong>
    );
  return (
    <span className="tabular-nums">
      {fraction && (
        <strong className={`font-semibold wrap-anywhere ${fraction.length <= 11 ? emphasis : ''}`}>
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
