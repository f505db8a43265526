import { Scissors } from 'lucide-react';
import type { ReactElement } from 'react';
import { trySplit } from '../../../document/edits';
import { bundleValue, compareIntegers, countOf, indices, poolOf, type Share } from '../../../engine';
import { Button } from '../../kit/Button';
import { useWorkspace } from '../workspace';
import { Piles } from './Piles';
import type { Subject } from './subject';

interface Props {
  readonly subject: Subject;
  readonly share: Share;
  /** The groups among which this one is her best, as in "no group does better". */
  readonly among: string;
  /** MMS splits every good, even those still in the pool. */
  readonly allGoods?: boolean;
}

/** A group's bundles, beside the split of the same goods that proves an agent's share. */
export function SplitEvidence({ subject, share, among, allGoods = false }: Props): ReactElement {
  const workspace = useWorkspace();
  const { say, allocation, owners, agent, amount } = subject;
  const worth = (goods: readonly number[]): bigint => bundleValue(say.valuations, agent, goods);
  const own = worth(allocation[agent]);
  const better = share.low > own;
  // With no group to show, everyone's bundles are the evidence that none would help.
  const alone = share.group.length === 1 && !allGoods;
  const members = [
    agent,
    ...(alone ? indices(allocation.length) : share.group).filter((other) => other !== agent),
  ];
  const held = members.map((member) => ({ label: say.instance.agents[member], goods: allocation[member] }));
  const pool = allGoods ? poolOf(owners) : [];
  const split = share.partition
    .toSorted((a, b) => compareIntegers(worth(a), worth(b)))
    .map((goods, index) => ({ label: `Pile ${index + 1}`, goods }));
  const name = say.agent(agent);
  const panels = [
    { title: 'As allocated', piles: pool.length > 0 ? [...held, { label: 'Pool', goods: pool }] : held },
    { title: `${name}’s ${better ? 'better' : 'own'} split`, piles: split },
  ];
  const tryIt = (): void => {
    workspace.edit((doc) => trySplit(doc, allocation, agent, share));
    workspace.showEvidence(null);
  };
  return (
    <>
      <p className="finding">{splitSentence(subject, share, own, among, allGoods)}</p>
      <Piles
        subject={subject}
        panels={alone ? panels.slice(0, 1) : panels}
        level={{ label: `${name} holds ${amount(own)}. All values are ${name}’s.`, units: own }}
      />
      {better && (
        <p className="flex items-center gap-3 text-xs text-muted print:hidden">
          <Button icon={Scissors} className="text-sm text-ink" onClick={tryIt}>
            Try this split
          </Button>
          {`The others choose their piles first, and ${name} takes the last.`}
        </p>
      )}
    </>
  );
}

function splitSentence(
  { say, agent, amount }: Subject,
  { low, high, group }: Share,
  own: bigint,
  among: string,
  allGoods: boolean,
): string {
  const holds = `${say.agent(agent)} holds ${amount(own)}.`;
  const open = low === high ? '' : ` The search is not finished: her share is at most ${amount(high)}.`;
  if (group.length === 1 && !allGoods) {
    return low === high
      ? `${holds} There is no ${among} whose goods she could split to get more, so that is her share.`
      : `${holds} No better split has been found.${open}`;
  }
  const pooled = allGoods
    ? 'She could split all the goods'
    : `Pooling with ${say.agents(group.filter((other) => other !== agent))}, she could split those goods`;
  const split = `${holds} ${pooled} into ${countOf(group.length, 'pile')} worth at least ${amount(low)} each`;
  if (low > own || low < high) return `${split}.${open}`;
  return `${split}, and no ${among} gives her more. So she has her share.`;
}
