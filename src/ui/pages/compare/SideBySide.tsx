import { memo, useState, type ReactElement, type ReactNode } from 'react';
import { indices, settingOf } from '../../../engine';
import { NOTIONS, scaleOrder } from '../../../notions';
import { notionText } from '../../../notions/explanations';
import {
  columnKeys,
  hasOwnAllocation,
  type ColumnKey,
  type ComparedAllocation,
  type Comparison,
} from '../../../state/comparison';
import { AgentBadge } from '../../kit/AgentBadge';
import { Button } from '../../kit/Button';
import { Select } from '../../kit/Select';
import { useIsWide } from '../../kit/measure';
import { useDoc, useNotionChoice } from '../../panels/workspace';
import { BundleCell, comparedMeasures, VerdictButton } from './Cells';
import { columnName } from './columns';

const FIRST_AGENTS = 20;
const MORE_AGENTS = 60;

// Verdicts arrive many times a second, and most bundles stay as they are.
const SteadyBundle = memo(BundleCell);

/** A few allocations of the user's choice, in full. */
export function SideBySide({ comparison }: { readonly comparison: Comparison }): ReactElement {
  const doc = useDoc((whole) => whole);
  // With the width, the overview already has the measures and verdicts, and there is room for four allocations.
  const wide = useIsWide();
  const { instance } = doc;
  const setting = settingOf(instance);
  const choice = useNotionChoice();
  const offered = columnKeys(doc).filter((key) => key !== 'own' || hasOwnAllocation(doc));
  const [picked, setPicked] = useState<Readonly<Partial<Record<number, ColumnKey>>>>({});
  const defaults = [...new Set<ColumnKey>([offered[0], hasOwnAllocation(doc) ? 'own' : 'gmms', ...offered])];
  const keys = defaults
    .slice(0, wide ? 4 : 2)
    .map((key, place) => offered.find((each) => each === picked[place]) ?? key);
  const [maxAgents, setMaxAgents] = useState(FIRST_AGENTS);
  const agents = indices(Math.min(instance.agents.length, maxAgents));

  const row = (
    id: string | number,
    name: ReactNode,
    draw: (column: ComparedAllocation, key: ColumnKey) => ReactNode,
  ): ReactElement => (
    <tr key={id} className="hover:bg-wash/60">
      <th scope="row" className="h-7 px-2 py-0.5 text-left leading-4 font-medium wide:pl-4">
        {name}
      </th>
      {keys.map((key, place) => {
        const column = comparison[key];
        return (
          <td key={place} data-column={key} className="border-l px-1 py-0.5">
            {column ? draw(column, key) : <span className="text-muted">…</span>}
          </td>
        );
      })}
    </tr>
  );
  return (
    <>
      <h3 className="heading border-t px-3 pt-4 pb-1 wide:px-4">
        {wide ? 'Who gets what' : 'Any two, in full'}
      </h3>
      <table
        aria-label="Allocations side by side"
        className="w-full table-fixed border-separate border-spacing-0 text-center text-[0.8125rem] [&>tbody>tr:first-child>*]:border-t"
      >
        <thead className="sticky top-0 z-10 bg-paper">
          <tr>
            <th scope="col" className="w-19 wide:w-32">
              <span className="sr-only">Agent or measure</span>
            </th>
            {keys.map((key, place) => (
              <th key={place} scope="col" className="p-1 font-normal normal-nums">
                <Select
                  label={`Column ${place + 1}`}
                  hideLabel
                  options={offered.map((value) => ({ value, label: columnName(value) }))}
                  value={key}
                  onChange={(next) => setPicked({ ...picked, [place]: next })}
                />
              </th>
            ))}
          </tr>
        </thead>
        {!wide && (
          <tbody>
            {comparedMeasures(instance, choice, comparison).map(({ name, cellOf }) =>
              row(name, name, cellOf),
            )}
            {scaleOrder(setting, choice).map((notion) =>
              row(
                notion,
                <span title={notionText(notion, setting).title}>{NOTIONS[notion].name}</span>,
                (column, key) => <VerdictButton columnKey={key} column={column} notion={notion} />,
              ),
            )}
          </tbody>
        )}
        <tbody className="[&_td]:py-1 [&_td]:align-top">
          {agents.map((agent) =>
            row(agent, <AgentBadge names={instance.agents} agent={agent} />, ({ allocation }) => (
              <SteadyBundle instance={instance} agent={agent} bundle={allocation[agent]} />
            )),
          )}
        </tbody>
      </table>
      {agents.length < instance.agents.length && (
        <p className="flex items-center justify-center gap-3 border-t p-2 text-muted">
          {`${agents.length} of ${instance.agents.length} agents`}
          <Button className="text-ink" onClick={() => setMaxAgents(maxAgents + MORE_AGENTS)}>
            Show more
          </Button>
        </p>
      )}
    </>
  );
}
