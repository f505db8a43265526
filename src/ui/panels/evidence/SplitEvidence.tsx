import { RotateCcw, Scissors } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { splitBeside } from '../../../content/pictures/piles';
import { Viewpoint } from '../../../content/pictures/viewpoint';
import { trySplit } from '../../../document/edits';
import { countOf, indices, poolOf, type Share } from '../../../engine';
import { Button } from '../../kit/Button';
import { useWorkspace } from '../workspace';
import { Piles } from './Piles';

interface Props {
  readonly subject: Viewpoint;
  readonly share: Share;
  /** The groups among which this one is her best, as in "no group does better". */
  readonly among: string;
  /** MMS splits every good, even those still in the pool. */
  readonly allGoods?: boolean;
}

/** A group's bundles, beside the split of the same goods that proves an agent's share. */
export function SplitEvidence({ subject, share, among, allGoods = false }: Props): ReactElement {
  const workspace = useWorkspace();
  const { allocation, owners, agent, name, own } = subject;
  const [replays, setReplays] = useState(0);
  const better = share.low > own;
  // With no group to show, everyone's bundles are the evidence that none would help.
  const alone = share.group.length === 1 && !allGoods;
  const others = (alone ? indices(allocation.length) : share.group).filter((other) => other !== agent);
  const pool = allGoods ? poolOf(owners) : [];
  const held = [
    ...subject.bundles([agent, ...others]),
    ...(pool.length > 0 ? [{ label: 'Pool', goods: subject.sorted(pool) }] : []),
  ];
  const picture = alone
    ? subject.grouped([{ title: `As ${name} values them`, piles: held }])
    : splitBeside(subject, held, share.partition, `${name}’s ${better ? 'better' : 'own'} split`);
  const tryIt = (): void => {
    workspace.edit((doc) => trySplit(doc, allocation, agent, share));
    workspace.showEvidence(null);
  };
  return (
    <>
      <p className="finding">{splitSentence(subject, share, among, allGoods)}</p>
      <Piles key={`${agent} ${share.group.join()} ${replays}`} picture={picture} />
      {!alone && (
        <p className="flex flex-wrap items-center gap-x-2 gap-y-1 text-xs text-muted print:hidden">
          <Button
            icon={RotateCcw}
            label="Show the goods move again"
            className="text-ink motion-reduce:hidden"
            onClick={() => setReplays(replays + 1)}
          />
          {better && (
            <>
              <Button icon={Scissors} className="text-sm text-ink" onClick={tryIt}>
                Try this split
              </Button>
              <span className="flex-1 basis-32">{`The others choose their piles first, and ${name} takes the last.`}</span>
            </>
          )}
        </p>
      )}
    </>
  );
}

function splitSentence(
  { say, agent, name, own, amount }: Viewpoint,
  { low, high, group }: Share,

  among: string,
  allGoods: boolean,
): string {
  const holds = `${name} holds ${amount(own)}.`;
  const open = low === high ? '' : ` The search is not finished: the share is at most ${amount(high)}.`;
  if (group.length === 1 && !allGoods) {
    return low === high
      ? `${holds} There is no ${among} whose goods ${name} could split to get more, so that is the share.`
      : `${holds} No better split has been found.${open}`;
  }
  const pooled = allGoods
    ? `${name} could split all the goods`
    : `Pooling with ${say.agents(group.filter((other) => other !== agent))}, ${name} could split those goods`;
  const split = `${holds} ${pooled} into ${countOf(group.length, 'pile')} worth at least ${amount(low)} each`;
  if (low > own || low < high) return `${split}.${open}`;
  return `${split}, and no ${among} gives more. So ${name}’s share is met.`;
}
