import { memo, type ReactElement } from 'react';
import { vocabularyOf } from '../../../explain/vocabulary';
import { shortName } from '../../../explain/words';
import { columnsOf, type Columns } from '../../../document/columns';
import { textWidth } from '../../../drawing/geometry/text';
import { indices, type Instance } from '../../../engine';
import { AgentBadge } from '../../kit/AgentBadge';

/** The room for goods on a printed page, and the most that a name may take before it wraps, in pixels. */
const PAGE_WIDTH = 550;
const WIDEST_NAME = 90;
const MAX_NAME_LENGTH = 48;
const FONT = 13;
/** About ten pages of numbers. */
const MAX_VALUES = 5000;

/** The instance, in as many tables as the paper's width asks for. */
export const ValueTables = memo(function ValueTables({
  instance,
}: {
  readonly instance: Instance;
}): ReactElement {
  const { agents } = instance;
  const { headings: goods, rows: values } = columnsOf(instance);
  const count = agents.length * goods.length;
  return (
    <section className="space-y-3">
      <h2 className="heading">{vocabularyOf(instance).table}</h2>
      {count > MAX_VALUES ? (
        <p>{`The ${count.toLocaleString('en')} values are too many to print. Export gives them as a file.`}</p>
      ) : (
        pageWidths(columnsOf(instance)).map((part) => (
          <div
            key={part[0]}
            role="group"
            tabIndex={0}
            aria-label={`Columns ${part[0] + 1} to ${part[0] + part.length}`}
            className="relative break-inside-avoid overflow-x-auto print:overflow-visible"
          >
            <table className="text-right">
              <thead>
                <tr className="border-b border-edge *:px-2 *:py-1 *:align-bottom *:font-semibold">
                  <th scope="col" className="text-left">
                    Agent
                  </th>
                  {part.map((good) => (
                    <th key={good} scope="col">
                      <bdi className="ml-auto block w-max wrap-anywhere" style={{ maxWidth: WIDEST_NAME }}>
                        {shortName(goods, good, MAX_NAME_LENGTH)}
                      </bdi>
                    </th>
                  ))}
                </tr>
              </thead>
              <tbody>
                {values.map((row, agent) => (
                  <tr key={agent} className="border-b *:px-2 *:py-1">
                    <th scope="row" className="max-w-32 text-left font-medium">
                      <AgentBadge names={agents} agent={agent} />
                    </th>
                    {part.map((good) => (
                      <td key={good}>{row[good]}</td>
                    ))}
                  </tr>
                ))}
              </tbody>
            </table>
          </div>
        ))
      )}
    </section>
  );
});

/** The goods, cut into stretches that each fit across a page. */
function pageWidths({ headings: goods, rows: values }: Columns): number[][] {
  const parts: number[][] = [];
  let room = 0;
  for (const good of indices(goods.length)) {
    const name = Math.min(textWidth(goods[good], FONT), WIDEST_NAME);
    const width = Math.max(name, ...values.map((row) => textWidth(row[good], FONT) * 1.08)) + 16;
    if (width > room) {
      parts.push([]);
      room = PAGE_WIDTH;
    }
    parts[parts.length - 1].push(good);
    room -= width;
  }
  return parts;
}
