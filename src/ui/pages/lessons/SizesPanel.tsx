import { useState, type ReactElement } from 'react';
import type { Facts } from '../../../content/examples/facts';
import type { Share } from '../../../engine';
import { GroupSizeChart } from '../../panels/evidence/GroupSizeChart';
import { SplitEvidence } from '../../panels/evidence/SplitEvidence';
import { subjectFrom } from './subject';

interface Props {
  readonly facts: Facts;
  readonly shares: readonly Share[];
  readonly className: string;
}

/** The first agent's share by group size, above the split for the chosen size. */
export function SizesPanel({ facts, shares, className }: Props): ReactElement {
  const subject = subjectFrom(facts, 0);
  const [size, setSize] = useState(() => facts.verdict('gmms').shares[0].group.length);
  return (
    <section aria-label="Group sizes" className={`panel relative space-y-3 overflow-y-auto p-4 ${className}`}>
      <GroupSizeChart subject={subject} shares={shares} size={size} onSize={setSize} />
      <SplitEvidence subject={subject} share={shares[size - 1]} among={`group of ${size}`} />
    </section>
  );
}
