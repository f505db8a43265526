import type { ReactElement, ReactNode } from 'react';
import { columnsOf, holdsColumn } from '../../document/columns';
import { agentColour, agentTint } from '../../drawing/geometry/colours';
import { indices, modelOf, type Allocation, type Instance } from '../../engine';
import { AgentBadge } from '../kit/AgentBadge';

export interface ValueTableProps {
  readonly instance: Instance;
  readonly allocation: Allocation;
  /** The rows to show, if not all. */
  readonly agents?: readonly number[];
  /** No picture shares its space, so its rows are taller. */
  readonly alone?: boolean;
  /** Puts a control in each good's cell, around its boxed value or in its place. */
  readonly cell?: (agent: number, good: number, value: ReactElement) => ReactNode;
  /** Further rows. */
  readonly children?: ReactNode;
}

/** A small instance's values, with each good boxed in its holder's row. */
export function ValueTable({
  instance,
  allocation,
  agents: shown,
  alone,
  cell,
  children,
}: ValueTableProps): ReactElement {
  const { agents } = instance;
  const { headings: goods, rows: values } = columnsOf(instance);
  return (
    <table
      aria-label="Values"
      className={`mx-auto w-full max-w-2xl shrink-0 text-center ${alone ? 'my-auto [&_td]:h-[2.75em]' : ''} ${goods.length > 7 ? 'text-[0.85em]' : ''}`}
    >
      <thead>
        <tr className="text-[0.82em] text-muted *:font-medium">
          <th scope="col" className="text-left">
            {modelOf(instance.kind).inCosts ? 'Cost to' : 'Worth to'}
          </th>
          {goods.map((name, good) => (
            <th key={good} scope="col">
              {name}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {(shown ?? indices(agents.length)).map((agent) => (
          <tr key={agent} className="border-t">
            <th scope="row" className="text-left font-medium">
              <AgentBadge names={agents} agent={agent} />
            </th>
            {values[agent].map((value, good) => {
              const held = holdsColumn(instance, good, (each) => allocation[agent].includes(each));
              const boxed = (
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
              );
              return (
                <td key={good} className="px-0 py-0.5">
                  {cell && good < instance.goods.length ? cell(agent, good, boxed) : boxed}
                </td>
              );
            })}
          </tr>
        ))}
        {children}
      </tbody>
    </table>
  );
}
