import type { ReactElement } from 'react';
import { Facts } from '../../../content/examples/facts';
import { columnsOf, holdsColumn } from '../../../document/columns';
import { agentColour, agentTint } from '../../../drawing/geometry/colours';
import { AgentBadge } from '../../kit/AgentBadge';

/** A small instance's values, with each good boxed in its holder's row. */
export function ValueTable({
  facts: { instance, allocation },
  alone,
}: {
  readonly facts: Facts;
  readonly alone: boolean;
}): ReactElement {
  const { agents, kind } = instance;
  const { headings: goods, rows: values } = columnsOf(instance);
  return (
    <table
      aria-label="Values"
      className={`mx-auto w-full max-w-2xl shrink-0 text-center ${alone ? 'my-auto [&_td]:h-[2.75em]' : ''} ${goods.length > 7 ? 'text-[0.85em]' : ''}`}
    >
      <thead>
        <tr className="text-[0.82em] text-muted *:font-medium">
          <th scope="col" className="text-left">
            {kind === 'chores' ? 'Cost to' : 'Worth to'}
          </th>
          {goods.map((name) => (
            <th key={name} scope="col">
              {name}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {values.map((row, agent) => (
          <tr key={agent} className="border-t">
            <th scope="row" className="text-left font-medium">
              <AgentBadge names={agents} agent={agent} />
            </th>
            {row.map((value, good) => {
              const held = holdsColumn(instance, good, (each) => allocation[agent].includes(each));
              return (
                <td key={good} className="px-0 py-0.5">
                  <span
                    className={`relative inline-block min-w-[2em] rounded-md border ${held ? 'font-semibold' : ''}`}
                    style={
                      held
                        ? { background: agentTint(agent), borderColor: agentColour(agent).fill }
                        : { borderColor: 'transparent' }
                    }
                  >
                    {value}
                    {held && <span className="sr-only">, held</span>}
                  </span>
                </td>
              );
            })}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
