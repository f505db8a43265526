import { Hand } from 'lucide-react';
import { memo, useState, type ReactElement, type ReactNode } from 'react';
import { NOTIONS, notionText } from '../../../content/notions';
import { verdictWord } from '../../../content/verdicts';
import type { Doc } from '../../../document/document';
import { scaleOrder } from '../../../drawing/geometry/scale';
import { indices, kindOf, settingOf, type ItemKind, type NotionKey, type WelfareKey } from '../../../engine';
import {
  hasOwnAllocation,
  type ColumnKey,
  type ComparedAllocation,
  type Comparison,
} from '../../../state/comparison';
import { AgentBadge } from '../../kit/AgentBadge';
import { Button } from '../../kit/Button';
import { verdictColours, VerdictIcon } from '../../panels/fairness/VerdictMark';
import { BundleCell, RatioFigure, Score, WelfareFigure } from './Cells';
import { bestColumns, columnName, columnNote } from './columns';
import { openColumn, startOwnAllocation } from './exits';

interface Props {
  readonly doc: Doc;
  readonly comparison: Comparison;
  readonly keys: readonly ColumnKey[];
  readonly heading: (key: ColumnKey, place: number) => ReactNode;
}

type WelfareRow = readonly [WelfareKey, name: string, title: string];

const TOTAL: WelfareRow = ['total', 'Total welfare', 'The sum of the agents’ values'];
const LEAST: WelfareRow = ['least', 'Least welfare', 'The smallest of the agents’ values'];

/** A product means nothing unless every value is positive. */
const WELFARE_ROWS: Record<ItemKind, readonly WelfareRow[]> = {
  goods: [TOTAL, ['nash', 'Nash welfare', 'The product of the agents’ values'], LEAST],
  chores: [
    ['total', 'Total cost', 'The sum of the agents’ costs'],
    ['least', 'Largest cost', 'The largest of the agents’ costs'],
  ],
  mixed: [TOTAL, LEAST],
};

const FIRST_AGENTS = 20;
const MORE_AGENTS = 60;

// Verdicts arrive many times a second, and most bundles stay as they are.
const SteadyBundle = memo(BundleCell);
const SteadyWelfare = memo(WelfareFigure);

export function ComparisonTable({ doc, comparison, keys, heading }: Props): ReactElement {
  const { instance } = doc;
  const setting = settingOf(instance);
  const agentCount = instance.agents.length;
  const [mostAgents, setMostAgents] = useState(FIRST_AGENTS);
  const agents = indices(Math.min(agentCount, mostAgents));
  const invited = (key: ColumnKey): boolean => key === 'own' && !hasOwnAllocation(doc);

  const invitation = (
    <Button look="quiet" icon={Hand} className="min-h-6! text-accent" onClick={startOwnAllocation}>
      Make one
    </Button>
  );

  const row = (
    id: string | number,
    name: ReactNode,
    draw: (column: ComparedAllocation, key: ColumnKey) => ReactNode,
    padding = 'py-0.5',
  ): ReactElement => (
    <tr key={id} className="hover:bg-wash/60">
      <th scope="row" className="h-7 px-2 py-0.5 text-left leading-4 font-medium wide:pl-4">
        {name}
      </th>
      {keys.map((key, place) => {
        const column = comparison[key];
        return (
          <td key={place} data-column={key} className={`border-l px-1 ${padding}`}>
            {column ? draw(column, key) : !invited(key) && <span className="text-muted">…</span>}
          </td>
        );
      })}
    </tr>
  );
  const scoreRow = (
    measure: WelfareKey | 'ratio',
    name: ReactNode,
    draw: (column: ComparedAllocation) => ReactNode,
  ): ReactElement => {
    const best = bestColumns(comparison, measure, instance);
    return row(measure, name, (column) => <Score best={best.has(column)}>{draw(column)}</Score>);
  };

  return (
    <>
      <table
        aria-label="Allocations side by side"
        className="w-full table-fixed border-separate border-spacing-0 text-center text-[0.8125rem] [&>tbody>tr:first-child>*]:border-t"
      >
        <thead className="sticky top-0 z-10 bg-paper shadow-[0_1px_var(--line)]">
          <tr>
            <th scope="col" className="w-19 wide:w-32">
              <span className="sr-only">Measure</span>
            </th>
            {keys.map((key, place) => (
              <th key={place} scope="col" className="border-l p-1 align-top font-normal normal-nums">
                {heading(key, place)}
                <span
                  className={`block text-xs ${comparison[key]?.complete === false ? 'rounded bg-lit font-medium' : 'text-muted'}`}
                >
                  {columnNote(key, comparison, doc)}
                </span>
                {invited(key) && invitation}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {setting !== 'mixed' &&
            scoreRow('ratio', 'GMMS ratio', (column) => <RatioFigure column={column} />)}
          {WELFARE_ROWS[kindOf(setting)].map(([measure, name, title]) =>
            scoreRow(measure, <span title={title}>{name}</span>, ({ welfare }) => (
              <SteadyWelfare welfare={welfare} measure={measure} instance={instance} />
            )),
          )}
        </tbody>
        <tbody>
          {scaleOrder(setting).map((notion) =>
            row(
              notion,
              <span title={notionText(notion, setting).title}>{NOTIONS[notion].name}</span>,
              (column, key) => <VerdictButton columnKey={key} column={column} notion={notion} />,
            ),
          )}
        </tbody>
        <tbody className="[&_td]:align-top">
          {agents.map((agent) =>
            row(
              agent,
              <AgentBadge names={instance.agents} agent={agent} />,
              ({ allocation }) => (
                <SteadyBundle instance={instance} agent={agent} bundle={allocation[agent]} />
              ),
              'py-1',
            ),
          )}
        </tbody>
      </table>
      {agents.length < agentCount && (
        <p className="flex items-center justify-center gap-3 border-t p-2 text-muted">
          {`${agents.length} of ${agentCount} agents`}
          <Button className="text-ink" onClick={() => setMostAgents(mostAgents + MORE_AGENTS)}>
            Show more
          </Button>
        </p>
      )}
    </>
  );
}

interface VerdictProps {
  readonly columnKey: ColumnKey;
  readonly column: ComparedAllocation;
  readonly notion: NotionKey;
}

function VerdictButton({ columnKey, column, notion }: VerdictProps): ReactElement {
  const holds = column.checks[notion]?.holds;
  // Handing out nothing meets most notions, so an unfinished allocation earns no colour.
  const word = column.complete ? verdictWord(holds) : `${verdictWord(holds)} so far`;

  return (
    <button
      type="button"
      aria-label={`${columnName(columnKey)}: ${NOTIONS[notion].name} ${word}`}
      title="See the evidence"
      onClick={() => openColumn(columnKey, column, notion)}
      className={`flex h-6 w-full scroll-mt-24 items-center justify-center gap-1 rounded-md text-xs font-semibold outline-offset-0 hover:underline pointer-coarse:h-9 ${verdictColours(column.complete ? holds : null)}`}
    >
      <VerdictIcon holds={holds} />
      {word}
    </button>
  );
}
