import { ArrowUpRight, TrendingDown } from 'lucide-react';
import { useId, type KeyboardEvent, type ReactElement } from 'react';
import { algorithmText } from '../../../algorithms/explanations';
import { guaranteeAmong } from '../../../content/captions';
import { settingOf } from '../../../engine';
import { NOTIONS, scaleOrder } from '../../../notions';
import { notionText } from '../../../notions/explanations';
import { columnKeys, hasOwnAllocation, type ColumnKey, type Comparison } from '../../../state/comparison';
import { Button } from '../../kit/Button';
import { ARROW_MOVES } from '../../kit/keys';
import { useIsWide } from '../../kit/measure';
import { showDialog } from '../../kit/overlay';
import { useDoc, useNotionChoice } from '../../panels/workspace';
import { BadCaseDialog } from './BadCaseDialog';
import { comparedMeasures, VerdictButton } from './Cells';
import { columnName, columnNote, openColumn, startOwnAllocation } from './columns';

const MAX_NARROW_NOTIONS = 4;

/** A line for each algorithm: what it promises on every instance, beside what it did on this one. */
export function Overview({ comparison }: { readonly comparison: Comparison }): ReactElement {
  const doc = useDoc((whole) => whole);
  // Without the width, only a few notions or else two measures show, and the guarantee goes under the name.
  const wide = useIsWide();
  const { instance } = doc;
  const setting = settingOf(instance);
  const choice = useNotionChoice();
  const shown = scaleOrder(setting, choice);
  const notions = wide || shown.length <= MAX_NARROW_NOTIONS ? shown : [];
  const all = comparedMeasures(instance, choice, comparison);
  const measures = wide ? all : all.slice(0, notions.length > 0 ? 0 : 2);
  const hint = useId();

  const line = (key: ColumnKey): ReactElement => {
    const column = comparison[key];
    const invited = key === 'own' && !hasOwnAllocation(doc);
    const text = key === 'own' ? null : algorithmText(key, setting);
    const guarantee = key !== 'own' && (guaranteeAmong(choice, key, setting) ?? text?.guarantee);
    const note = columnNote(key, comparison, doc);
    return (
      <tr key={key} data-algorithm={key} className="border-t hover:bg-wash/60">
        <th scope="row" className="py-1 pr-1 pl-3 text-left leading-4 font-normal normal-nums wide:pl-4">
          <button
            type="button"
            disabled={!column && !invited}
            title={text ? `${text.summary} Open it in Explore.` : undefined}
            onClick={() => (column ? openColumn(key, column) : startOwnAllocation())}
            className={`min-h-6 text-left font-semibold enabled:hover:underline pointer-coarse:min-h-7 ${invited ? 'text-accent' : ''}`}
          >
            {invited ? 'Make your own' : columnName(key)}
            <ArrowUpRight aria-hidden className="ml-0.5 inline size-3.5 align-[-2px] text-accent" />
          </button>
          {note && (
            <span
              className={`block w-fit text-xs ${column?.complete === false ? 'rounded bg-lit px-1 font-medium' : 'text-muted'}`}
            >
              {note}
            </span>
          )}
          {!wide && text && <span className="block text-xs text-muted">Guarantee: {guarantee}</span>}
        </th>
        {wide && (
          <td className="px-2 py-1 text-left text-xs leading-[1.2] text-muted normal-nums">{guarantee}</td>
        )}
        {measures.map((measure, place) => (
          <td
            key={measure.key}
            data-measure={measure.key}
            className={`px-0.5 ${place === 0 ? 'border-l' : ''}`}
          >
            {column ? measure.cellOf(column) : !invited && '…'}
          </td>
        ))}
        {notions.map((notion) => (
          <td key={notion} className="px-0.5">
            {column && <VerdictButton brief columnKey={key} column={column} notion={notion} />}
          </td>
        ))}
        <td className="wide:pr-2">
          {key !== 'own' && (
            <Button
              look="quiet"
              icon={TrendingDown}
              label={`Find where ${columnName(key)} does badly`}
              className="text-accent"
              onClick={() => showDialog(<BadCaseDialog algorithm={key} />)}
            />
          )}
        </td>
      </tr>
    );
  };
  return (
    <>
      <table
        aria-label="Algorithms"
        aria-describedby={wide ? hint : undefined}
        className="peer w-full table-fixed text-center text-[0.8125rem]"
      >
        <thead className="sticky top-0 z-10 bg-paper text-xs leading-[1.15] text-muted shadow-[0_1px_var(--line)]">
          <tr className="*:py-1.5 *:font-medium">
            <th scope="col" className="pl-3 text-left wide:w-[15%] wide:pl-4">
              Algorithm
            </th>
            {wide && (
              <th scope="col" className="px-2 text-left">
                Guarantee, on any instance
              </th>
            )}
            {measures.map(({ key, name, title }) => (
              <th
                key={key}
                scope="col"
                title={title}
                className={`px-1 ${key === 'nash' ? 'w-22' : 'w-16 wide:w-[5.6%]'}`}
              >
                {name}
              </th>
            ))}
            {notions.map((notion) => (
              <th
                key={notion}
                scope="col"
                title={notionText(notion, setting).title}
                className={`w-10 tracking-tight ${notions.length > 11 ? 'wide:w-[2.9%] text-[0.625rem]' : 'wide:w-[3.4%] text-[0.6875rem]'}`}
              >
                {NOTIONS[notion].name}
              </th>
            ))}
            <th scope="col" className="w-11 wide:w-13 wide:pr-2">
              Bad case
            </th>
          </tr>
        </thead>
        <tbody onKeyDown={moveByArrow}>{columnKeys(doc).map(line)}</tbody>
      </table>
      {wide && (
        <p
          id={hint}
          className="panel fixed bottom-4 left-1/6 z-20 hidden px-3 py-1.5 shadow-lg peer-has-focus-visible:block"
        >
          The arrow keys reach each verdict.
        </p>
      )}
    </>
  );
}

/** Moves the focus among the buttons of a table's body: along the row, or up and down the column. */
function moveByArrow(event: KeyboardEvent<HTMLTableSectionElement>): void {
  const move = ARROW_MOVES[event.key];
  const cell = event.target instanceof Element && event.target.closest<HTMLTableCellElement>('th, td');
  if (!move || !cell || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  const rows = [...event.currentTarget.rows];
  const row = rows[rows.findIndex((each) => each.contains(cell)) + move.down] as
    HTMLTableRowElement | undefined;
  const buttons = [...(row?.querySelectorAll('button') ?? [])];
  const here = buttons.findIndex((button) => row?.cells[cell.cellIndex].contains(button));
  if (here >= 0) buttons[here + move.right]?.focus();
}
