import { Shuffle } from 'lucide-react';
import type { ReactElement } from 'react';
import { listOf } from '../../../content/words';
import { allocateByHand } from '../../../document/edits';
import { bundleValue, indices, type ParetoVerdict } from '../../../engine';
import { AgentBadge } from '../../kit/AgentBadge';
import { Button } from '../../kit/Button';
import { TableHead } from '../../kit/TableHead';
import { useWorkspace } from '../workspace';
import { Piles } from './Piles';
import type { Subject } from './subject';

interface Props {
  readonly verdict: ParetoVerdict;
  readonly subject: Subject;
}

/** The allocation that is as good for all and better for one. */
export function ParetoEvidence({ verdict: { holds, better }, subject }: Props): ReactElement {
  const workspace = useWorkspace();
  const { say, allocation, agent, amount } = subject;
  if (!better) {
    return (
      <p className="finding">
        {holds
          ? 'The search has ruled out every other allocation: each one that gives someone more gives someone else less.'
          : 'No better allocation has been found yet, and the search has not ruled them all out.'}
      </p>
    );
  }
  const gainers = indices(allocation.length).filter(
    (each) =>
      bundleValue(say.valuations, each, better[each]) > bundleValue(say.valuations, each, allocation[each]),
  );
  const own = bundleValue(say.valuations, agent, allocation[agent]);
  const piles = [
    { label: 'Now', goods: allocation[agent] },
    { label: 'Instead', goods: better[agent] },
  ];
  const tryIt = (): void => {
    workspace.edit((doc) => allocateByHand(doc, better));
    workspace.showEvidence(null);
  };
  return (
    <>
      <p className="finding">{`Another allocation gives ${say.agents(gainers)} more, and nobody less.`}</p>
      <table className="w-full text-left text-[0.8125rem]">
        <TableHead headings={['Agent', 'Bundle instead', 'Value']} />
        <tbody>
          {better.map((bundle, each) => (
            <tr
              key={each}
              className={`border-b *:px-1.5 *:py-1 ${gainers.includes(each) ? 'font-semibold' : ''}`}
            >
              <th scope="row" className="max-w-28 font-medium">
                <AgentBadge names={say.instance.agents} agent={each} />
              </th>
              <td className="wrap-anywhere">
                {listOf(
                  bundle.map((good) => say.good(good)),
                  'and',
                  12,
                ) || 'nothing'}
              </td>
              <td className="wrap-anywhere">{`${say.worth(each, allocation[each])} → ${say.worth(each, bundle)}`}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <Button icon={Shuffle} className="print:hidden" onClick={tryIt}>
        Try this allocation
      </Button>
      <Piles
        subject={subject}
        panels={[{ title: `${say.agent(agent)}’s bundle`, piles }]}
        level={{ label: `${say.agent(agent)} holds ${amount(own)}`, units: own }}
      />
    </>
  );
}
