import { ArrowUpRight } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { notionsShown } from '../../../content/notions';
import { verdictWord } from '../../../content/verdicts';
import type { Doc } from '../../../document/document';
import { settingOf, type Checks, type NotionKey } from '../../../engine';
import { hasOwnAllocation, type ColumnKey, type Comparison } from '../../../state/comparison';
import { Button } from '../../kit/Button';
import { Select } from '../../kit/Select';
import { RatioFigure, Score } from './Cells';
import { bestColumns, columnKeys, columnName, columnNote } from './columns';
import { ComparisonTable } from './ComparisonTable';
import { openColumn, startOwnAllocation } from './exits';

interface Props {
  readonly doc: Doc;
  readonly comparison: Comparison;
}

function tallyText(checks: Checks, notions: readonly NotionKey[]): string {
  const held = notions.filter((key) => checks[key]?.holds).length;
  const possible = notions.filter((key) => checks[key]?.holds !== false).length;
  return `${held < possible ? `${held}–${possible}` : held} of ${notions.length}`;
}

/** A phone has room for a line on every allocation, and then for any two of them in full. */
export function NarrowComparison({ doc, comparison }: Props): ReactElement {
  const keys = columnKeys(doc);
  const setting = settingOf(doc.instance);
  const [pair, setPair] = useState<readonly ColumnKey[]>([keys[0], hasOwnAllocation(doc) ? 'own' : 'gmms']);
  const best = bestColumns(comparison, 'ratio', doc.instance);
  const heading = (key: ColumnKey, place: number): ReactElement => (
    <Select
      label={place === 0 ? 'Left column' : 'Right column'}
      hideLabel
      options={keys.map((value) => ({ value, label: columnName(value) }))}
      value={key}
      onChange={(next) => setPair(pair.with(place, next))}
    />
  );
  return (
    <>
      <table aria-label="Summary" className="w-full text-center text-[0.8125rem]">
        <thead className="text-xs text-muted">
          <tr className="*:pb-1 *:font-medium">
            <th className="pl-3 text-left">Allocation</th>
            <th className="w-30">{setting === 'mixed' ? 'GMMS' : 'GMMS ratio'}</th>
            <th className="pr-2">Notions met</th>
          </tr>
        </thead>
        <tbody>
          {keys.map((key) => {
            const column = comparison[key];
            const invited = key === 'own' && !hasOwnAllocation(doc);
            return (
              <tr key={key} className="border-t">
                <th scope="row" className="pl-0.5 text-left normal-nums">
                  <Button
                    look="quiet"
                    className="text-left"
                    disabled={!column && !invited}
                    onClick={() => (column ? openColumn(key, column) : startOwnAllocation())}
                  >
                    <span>
                      {invited ? <span className="text-accent">Make your own</span> : columnName(key)}
                      <span className="block text-xs font-normal text-muted">
                        {columnNote(key, comparison, doc)}
                      </span>
                    </span>
                    <ArrowUpRight aria-hidden className="size-3.5 shrink-0 text-accent" />
                  </Button>
                </th>
                <td>
                  {column && setting === 'mixed' && verdictWord(column.checks.gmms?.holds)}
                  {column && setting !== 'mixed' && (
                    <Score best={best.has(column)}>
                      <RatioFigure column={column} />
                    </Score>
                  )}
                </td>
                <td className="pr-2 whitespace-nowrap">
                  {column &&
                    (column.complete ? tallyText(column.checks, notionsShown(setting)) : 'unfinished')}
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
      <h3 className="heading border-t px-3 pt-4 pb-1">Any two, in full</h3>
      <ComparisonTable doc={doc} comparison={comparison} keys={pair} heading={heading} />
    </>
  );
}
