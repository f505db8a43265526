import { useMemo, useState, type ReactElement } from 'react';
import { shareText } from '../../../content/verdicts';
import { packValues } from '../../../document/packed-values';
import { isExact } from '../../../engine';
import { Viewpoint } from '../../../explain/viewpoint';
import { isOfKind, NOTIONS, type ShareNotionKey, type ShareVerdict } from '../../../notions';
import { job } from '../../../state/computation';
import { ComputationControls } from '../../kit/ComputationControls';
import { useComputation } from '../../kit/useComputation';
import { useResults, useScaleOrder } from '../workspace';
import { GroupSizeChart } from './GroupSizeChart';
import { SharesTable } from './SharesTable';
import { SplitEvidence } from './SplitEvidence';

interface Props {
  readonly notion: ShareNotionKey;
  readonly verdict: ShareVerdict;
  readonly subject: Viewpoint;
}

export function ShareEvidence({ notion, verdict, subject }: Props): ReactElement {
  const { say, allocation, agent } = subject;
  const { instance } = say;
  const checks = useResults((results) => results.checks);
  const ofEveryone = useScaleOrder()
    .filter((key) => isOfKind(key, 'share'))
    .filter((key) => NOTIONS[key].scope === 'everyone');
  const work = useMemo(
    () => (notion === 'gmms' ? job('groupSizes', packValues(instance), allocation, agent) : null),
    [notion, instance, allocation, agent],
  );
  const { value: bySize, ...control } = useComputation(work);
  const [picked, setPicked] = useState<{ size: number; work: typeof work } | null>(null);
  const sized = picked?.work === work && picked.size > 1 ? bySize?.[picked.size - 1] : undefined;
  const share = sized ?? verdict.shares[agent];
  const { agents } = instance;
  const longest = (texts: readonly string[]): number => Math.max(...texts.map(({ length }) => length));
  // The chart stands beside the table only while the table fits in half the width.
  const compact =
    agents.length <= 8 &&
    longest(agents) + 3 * longest(verdict.shares.map((each, row) => shareText(instance, row, each))) <= 20;
  return (
    <>
      <SplitEvidence
        subject={subject}
        share={share}
        among={sized && `group of ${sized.group.length}`}
        notion={notion}
      />
      <div
        className={`grid items-start gap-x-6 gap-y-4 ${notion === 'gmms' && compact ? '@lg:grid-cols-2' : ''}`}
      >
        <SharesTable
          subject={subject}
          checks={checks}
          notions={notion === 'gmms' ? [...ofEveryone, notion] : [notion]}
        />
        {bySize && (
          <div className="min-w-0 space-y-2">
            <GroupSizeChart
              subject={subject}
              shares={bySize}
              size={share.group.length}
              onSize={(size) => setPicked({ size, work })}
            />
            <ComputationControls
              {...control}
            >{`${bySize.filter(isExact).length} of ${bySize.length} sizes exact.`}</ComputationControls>
          </div>
        )}
      </div>
    </>
  );
}
