import type { ReactElement } from 'react';
import { narratorOf } from '../../../drawing/geometry/emphasis';
import { indices, poolOf } from '../../../engine';
import type { Scene } from '../../../explain/scene';
import { capitalised, listOf } from '../../../explain/words';
import { TableHead } from '../../kit/TableHead';

const MAX_LISTED = 20;

/** What the graph shows, for a screen reader. */
export function EnvyTable({ scene }: { readonly scene: Scene }): ReactElement {
  const say = narratorOf(scene);
  const agents = indices(scene.allocation.length);
  const goodList = (goods: readonly number[]): string =>
    listOf(
      goods.map((good) => say.good(good)),
      'and',
      MAX_LISTED,
    ) || 'nothing';
  const pool = poolOf(scene.owners);
  return (
    <div className="sr-only contain-strict">
      <table>
        <caption>{`Bundles and envy at this step. In the pool: ${goodList(pool)}.`}</caption>
        <TableHead headings={['Agent', 'Bundle', capitalised(say.words.value), 'Envies', 'Envied']} />
        <tbody>
          {scene.allocation.map((bundle, agent) => {
            const envied = agents.filter((other) => scene.envy.envies(agent, other));
            return (
              <tr key={agent}>
                <th scope="row">{say.agent(agent)}</th>
                <td>{goodList(bundle)}</td>
                <td>{say.worth(agent, bundle)}</td>
                <td>
                  {listOf(
                    envied.map((other) => scene.doc.instance.agents[other]),
                    'and',
                    MAX_LISTED,
                  ) || 'nobody'}
                </td>
                <td>{scene.envy.isEnvied(agent) ? 'yes' : 'no'}</td>
              </tr>
            );
          })}
        </tbody>
      </table>
    </div>
  );
}
