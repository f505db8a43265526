import type { ReactElement } from 'react';
import type { Facts } from '../../../content/examples/facts';
import { agentColour, agentTint } from '../../../drawing/geometry/colours';
import { approximate } from '../../../engine';
import { AgentBadge } from '../../kit/AgentBadge';

/** What each agent holds in the MMS allocation, beside what she holds in the GMMS one. */
export function Gains({ before, after }: { readonly before: Facts; readonly after: Facts }): ReactElement {
  const { agents } = before.instance;
  const size = (facts: Facts, agent: number): number =>
    approximate(facts.units(agent), facts.valuations.scales[agent]);
  const longest = Math.max(
    ...[before, after].flatMap((facts) => agents.map((_, agent) => size(facts, agent))),
  );
  return (
    <table className="w-full table-fixed text-left">
      <thead className="text-xs text-muted">
        <tr>
          <th scope="col" className="w-24 font-medium">
            Agent
          </th>
          <th scope="col" className="font-medium">
            MMS, ratio {before.ratio}
          </th>
          <th scope="col" className="font-medium">
            GMMS, ratio {after.ratio}
          </th>
        </tr>
      </thead>
      <tbody>
        {agents.map((name, agent) => (
          <tr key={name}>
            <th scope="row" className="py-0.5 font-normal">
              <AgentBadge names={agents} agent={agent} />
            </th>
            {[before, after].map((facts, column) => (
              <td key={column}>
                <span className="flex items-center gap-1.5">
                  <span
                    className="h-4 border"
                    style={{
                      width: `${(65 * size(facts, agent)) / longest}%`,
                      background: agentTint(agent),
                      borderColor: agentColour(agent).fill,
                    }}
                  />
                  {facts.own(agent)}
                </span>
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
