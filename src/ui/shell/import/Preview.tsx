import type { ReactElement } from 'react';
import { shorten } from '../../../explain/words';
import { bundleName, toOwners } from '../../../engine';
import type { Reading } from '../../../formats/read/reading';

const MOST = { agents: 8, goods: 12, combinations: 4, characters: 24 };
const GAP = -1;

interface Column {
  readonly heading: string;
  readonly cellOf: (agent: number) => string;
  readonly owner?: number;
  /** Entitlements or a combination, as against an item. */
  readonly isExtra?: boolean;
}

/** The first few and the last, where a stray total or note would be, with a gap between. */
function shown(count: number, most: number): number[] {
  const first = Array.from({ length: Math.min(count, most) }, (_, index) => index);
  return count <= most ? first : [...first.slice(0, -2), GAP, count - 1];
}

function Text({ children }: { readonly children: string }): ReactElement {
  return <bdi title={children}>{shorten(children.slice(0, 200), MOST.characters)}</bdi>;
}

/** A corner of what was read, so it costs the same at any size. */
export function Preview({
  reading,
}: {
  readonly reading: Pick<Reading, 'instance' | 'allocation'>;
}): ReactElement {
  const { agents, goods, values, weights, combinations = [] } = reading.instance;
  const owners = toOwners(reading.allocation ?? [], goods.length);
  const columns: (Column | null)[] = [
    ...shown(goods.length, MOST.goods).map((good) =>
      good === GAP
        ? null
        : { heading: goods[good], owner: owners[good], cellOf: (agent: number) => values[agent][good] },
    ),
    ...shown(combinations.length, MOST.combinations).map((place) =>
      place === GAP
        ? null
        : {
            heading: bundleName(goods, combinations[place].goods),
            isExtra: true,
            cellOf: (agent: number) => combinations[place].values[agent],
          },
    ),
    ...(weights
      ? [{ heading: 'Entitlement', isExtra: true, cellOf: (agent: number) => weights[agent] }]
      : []),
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
          {shown(agents.length, MOST.agents).map((agent) => (
            <tr key={agent} className="border-t">
              <th scope="row" className="text-left font-medium">
                {agent === GAP ? '⋮' : <Text>{agents[agent]}</Text>}
              </th>
              {columns.map((column, place) =>
                agent === GAP || !column ? (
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
