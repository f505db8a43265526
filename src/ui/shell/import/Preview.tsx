import type { ReactElement } from 'react';
import { bundleName, indices, toOwners } from '../../../engine';
import { shorten } from '../../../explain/words';
import type { Reading } from '../../../formats/read/reading';

const MAX_SHOWN = { agents: 8, goods: 12, combinations: 4, characters: 24 };

interface Column {
  readonly heading: string;
  readonly cellOf: (agent: number) => string;
  readonly owner?: number;
  /** Entitlements or a combination, as against an item. */
  readonly isExtra?: boolean;
}

/** The first few and the last, where a stray total or note would be, with null for the gap between. */
function abridge<T>(list: readonly T[], max: number): readonly (T | null)[] {
  return list.length <= max ? list : [...list.slice(0, max - 2), null, ...list.slice(-1)];
}

function Text({ children }: { readonly children: string }): ReactElement {
  return <bdi title={children}>{shorten(children.slice(0, 200), MAX_SHOWN.characters)}</bdi>;
}

/** A corner of what was read. */
export function Preview({
  instance,
  allocation = [],
}: Pick<Reading, 'instance' | 'allocation'>): ReactElement {
  const { agents, goods, values, weights, combinations = [] } = instance;
  const owners = toOwners(allocation, goods.length);
  const items = goods.map((heading, good) => ({
    heading,
    owner: owners[good],
    cellOf: (agent: number) => values[agent][good],
  }));
  const extra = (heading: string, cells: readonly string[]): Column => ({
    heading,
    isExtra: true,
    cellOf: (agent) => cells[agent],
  });
  const combined = combinations.map((each) => extra(bundleName(goods, each.goods), each.values));
  const columns: (Column | null)[] = [
    ...abridge(items, MAX_SHOWN.goods),
    ...abridge(combined, MAX_SHOWN.combinations),
    ...(weights ? [extra('Entitlement', weights)] : []),
  ];
  return (
    <div role="region" aria-label="Preview" tabIndex={0} className="overflow-x-auto rounded-lg border">
      <table className="w-full text-right whitespace-nowrap [&_:is(td,th)]:px-2.5 [&_:is(td,th)]:py-1">
        <thead className="bg-wash">
          <tr>
            <td className="w-0" />
            {columns.map((column, place) => (
              <th key={place} scope="col" className={column?.isExtra ? 'font-normal italic' : 'font-medium'}>
                {column ? <Text>{column.heading}</Text> : '⋯'}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {abridge(indices(agents.length), MAX_SHOWN.agents).map((agent) => (
            <tr key={agent ?? 'gap'} className="border-t">
              <th scope="row" className="text-left font-medium">
                {agent === null ? '⋮' : <Text>{agents[agent]}</Text>}
              </th>
              {columns.map((column, place) =>
                agent === null || !column ? (
                  <td key={place} />
                ) : (
                  <td
                    key={place}
                    className={
                      column.owner === agent ? 'bg-accent-wash font-bold' : column.isExtra ? 'bg-wash' : ''
                    }
                  >
                    <Text>{column.cellOf(agent)}</Text>
                  </td>
                ),
              )}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
