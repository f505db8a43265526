import type { ReactElement } from 'react';
import { shorten } from '../../../content/words';
import { toOwners } from '../../../engine';
import type { Reading } from '../../../formats/read/reading';

const MOST = { agents: 8, goods: 12, characters: 20 };
const GAP = -1;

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
  const { agents, goods, values } = reading.instance;
  const owners = toOwners(reading.allocation ?? [], goods.length);
  const columns = shown(goods.length, MOST.goods);
  return (
    <div role="region" aria-label="Preview" tabIndex={0} className="overflow-x-auto rounded-lg border">
      <table className="w-full text-right whitespace-nowrap [&_:is(td,th)]:px-2.5 [&_:is(td,th)]:py-1">
        <thead className="bg-wash">
          <tr>
            <td className="w-0" />
            {columns.map((good) => (
              <th key={good} scope="col" className="font-medium">
                {good === GAP ? '⋯' : <Text>{goods[good]}</Text>}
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
              {columns.map((good) =>
                agent === GAP || good === GAP ? (
                  <td key={good} />
                ) : (
                  <td key={good} className={owners[good] === agent ? 'bg-accent-wash font-bold' : ''}>
                    <Text>{values[agent][good]}</Text>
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
