import type { ReactElement } from 'react';
import { cutDecimals } from '../../../content/long-numbers';
import { shareText } from '../../../content/verdicts';
import { bundleValue, meetsShare } from '../../../engine';
import { Viewpoint } from '../../../explain/viewpoint';
import { capitalised } from '../../../explain/words';
import { NOTIONS, type Checks, type ShareNotionKey } from '../../../notions';
import { AgentBadge } from '../../kit/AgentBadge';
import { TableHead } from '../../kit/TableHead';
import { VerdictIcon } from '../fairness/VerdictMark';
import { useWorkspace } from '../workspace';

interface Props {
  readonly subject: Viewpoint;
  readonly checks: Checks;
  readonly notions: readonly ShareNotionKey[];
}

function Amount({ text }: { readonly text: string }): ReactElement {
  return (
    <span title={text} className="wrap-anywhere">
      {cutDecimals(text)}
    </span>
  );
}

/** Each agent's value against her shares. Choosing an agent shows the evidence through her eyes. */
export function SharesTable({ subject, checks, notions }: Props): ReactElement {
  const { say, allocation, agent: shown } = subject;
  const workspace = useWorkspace();
  const { agents } = say.instance;
  return (
    <div className="relative min-w-0 overflow-x-auto">
      <table className="w-full text-[0.8125rem]">
        <caption className="pb-1 text-left text-xs font-semibold">
          {`Each agent’s ${say.words.value} against her shares`}
        </caption>
        <TableHead
          headings={['Agent', capitalised(say.words.value), ...notions.map((key) => NOTIONS[key].name)]}
          className="text-right *:first:text-left"
        />
        <tbody>
          {allocation.map((bundle, agent) => {
            const own = bundleValue(say.valuations, agent, bundle);
            return (
              <tr key={agent} className={`border-b *:px-1.5 ${agent === shown ? 'bg-accent-wash' : ''}`}>
                <th scope="row" className="text-left font-medium">
                  <button
                    type="button"
                    aria-pressed={agent === shown}
                    onClick={() => workspace.view.setState({ agent })}
                    className="flex h-7 w-full max-w-28 items-center -outline-offset-2 hover:underline pointer-coarse:h-10"
                  >
                    <AgentBadge names={agents} agent={agent} />
                  </button>
                </th>
                <td className="text-right font-semibold">
                  <Amount text={say.worth(agent, bundle)} />
                </td>
                {notions.map((key) => {
                  const share = checks[key]?.shares[agent];
                  const met = share ? meetsShare(own, share) : null;
                  return (
                    <td key={key}>
                      <span
                        className={`flex items-center justify-end gap-1 text-right ${met === false ? 'font-semibold text-bad' : ''}`}
                      >
                        {share && <Amount text={shareText(say.instance, agent, share)} />}
                        <span
                          role="img"
                          aria-label={met === null ? 'undecided' : met ? 'met' : 'not met'}
                          className={met ? 'text-good' : ''}
                        >
                          <VerdictIcon holds={met} />
                        </span>
                      </span>
                    </td>
                  );
                })}
              </tr>
            );
          })}
        </tbody>
      </table>
    </div>
  );
}
