import { ChartScatter, Shuffle } from 'lucide-react';
import type { ReactElement } from 'react';
import { allocateByHand } from '../../../document/edits';
import { Viewpoint } from '../../../explain/viewpoint';
import { capitalised } from '../../../explain/words';
import { PARETO, type ParetoVerdict } from '../../../notions';
import { gainers, paretoEvidence } from '../../../notions/evidence';
import { mainWorkspace, navigate } from '../../../state/app';
import { AgentBadge } from '../../kit/AgentBadge';
import { Button } from '../../kit/Button';
import { TableHead } from '../../kit/TableHead';
import { useWorkspace } from '../workspace';
import { Piles } from './Piles';

interface Props {
  readonly verdict: ParetoVerdict;
  readonly subject: Viewpoint;
}

/** The allocation that is as good for all and better for one. */
export function ParetoEvidence({ verdict: { holds, better }, subject }: Props): ReactElement {
  const workspace = useWorkspace();
  const { say, allocation } = subject;
  const toAll = workspace === mainWorkspace && (
    <Button
      icon={ChartScatter}
      className="print:hidden"
      onClick={() => navigate('allocations', { holds: PARETO })}
    >
      See all that are Pareto optimal
    </Button>
  );
  if (!better) {
    return (
      <>
        <p className="finding">
          {holds
            ? 'The search has ruled out every other allocation: each one that is better for someone is worse for someone else.'
            : 'No better allocation has been found yet, and the search has not ruled them all out.'}
        </p>
        {toAll}
      </>
    );
  }
  const { text, picture } = paretoEvidence(subject, better);
  const gaining = gainers(subject, better);
  const tryIt = (): void => {
    workspace.edit((doc) => allocateByHand(doc, better));
    workspace.showEvidence(null);
  };
  return (
    <>
      <p role="status" className="finding">
        {text}
      </p>
      <table className="w-full text-left text-[0.8125rem]">
        <TableHead headings={['Agent', 'Bundle instead', capitalised(say.words.value)]} />
        <tbody>
          {better.map((bundle, each) => (
            <tr
              key={each}
              className={`border-b *:px-1.5 *:py-1 ${gaining.includes(each) ? 'font-semibold' : ''}`}
            >
              <th scope="row" className="max-w-28 font-medium">
                <AgentBadge names={say.instance.agents} agent={each} />
              </th>
              <td className="wrap-anywhere">{say.goodList(bundle, 12)}</td>
              <td className="wrap-anywhere">{`${say.worth(each, allocation[each])} → ${say.worth(each, bundle)}`}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <div className="flex flex-wrap gap-2 print:hidden">
        <Button icon={Shuffle} onClick={tryIt}>
          Try this allocation
        </Button>
        {toAll}
      </div>
      <Piles picture={picture} />
    </>
  );
}
