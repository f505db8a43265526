import { TriangleAlert } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { reachWarning } from './addresses';
import { CopyField } from './CopyField';
import { QrPanel } from './QrPanel';

interface Props {
  readonly address: string;
  /** What the link opens. */
  readonly hint: string;
  /** A copy that is already under way. */
  readonly copying?: Promise<boolean>;
  /** In one column, puts the code above the link, for a screen that is shown to a class. */
  readonly codeFirst?: boolean;
  /** Goes under the link. */
  readonly children?: ReactNode;
}

/** A link to copy and its QR code, side by side where there is room. */
export function LinkOffer({ address, hint, copying, codeFirst, children }: Props): ReactElement {
  const warning = reachWarning(address);
  return (
    <div className="@container">
      {warning && (
        <p className="mb-4 flex gap-2 rounded-lg bg-lit px-3 py-2">
          <TriangleAlert aria-hidden className="mt-0.5 size-4 shrink-0" />
          {warning}
        </p>
      )}
      <div className="grid gap-x-8 gap-y-4 @xl:grid-cols-2 @xl:grid-rows-[auto_1fr]">
        <CopyField label="Link" hint={hint} text={address} copying={copying} />
        <div className={`grid content-start @xl:row-span-2 ${codeFirst ? '@max-xl:-order-1' : ''}`}>
          <QrPanel address={address} />
        </div>
        {children}
      </div>
    </div>
  );
}
