import {
  useEffectEvent,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  type ReactElement,
  type ReactNode,
} from 'react';
import { useStore } from 'zustand';
import { columnsOf, goodsOfColumn, holdsColumn } from '../../../document/columns';
import { fitAmount } from '../../../drawing/geometry/text';
import { modelOf, NOBODY } from '../../../engine';
import { actors } from '../../../explain/scene';
import { vocabularyOf } from '../../../explain/vocabulary';
import { AgentBadge } from '../../kit/AgentBadge';
import { useMedia, useSize } from '../../kit/measure';
import { useDoc, useLitEvent, useResults, useScene } from '../workspace';
import { CellEditor, GridCell } from './GridCell';
import type { GridController } from './controller';
import { covers, fitted, kindOf, NAMES, rangeOf, sameCell, type Cell } from './selection';
import { Track } from './track';
import { useGridEvents } from './useGridEvents';
import { measureColumns } from './widths';

/** The agents × goods spreadsheet. Only the cells in view are on the page. */
export function Grid({ grid }: { readonly grid: GridController }): ReactElement {
  const doc = useDoc((whole) => whole);
  const { agents, goods } = doc.instance;
  const { headings, rows: texts } = columnsOf(doc.instance);
  const words = vocabularyOf(doc.instance);
  const anyScene = useScene();
  const scene = useResults((results) => results.fresh) ? anyScene : null;
  const selected = useStore(grid.store, (state) => state.selection);
  const selection = fitted(selected, doc);
  const editing = useStore(grid.store, (state) => state.editor !== null);
  const focusRequests = useStore(grid.store, (state) => state.focusRequests);
  const { active } = selection;
  const range = rangeOf(selection);

  const scroller = useRef<HTMLDivElement>(null);
  const [frame, { width, height: viewHeight }] = useSize();
  const events = useGridEvents(grid, scroller);
  const touch = useMedia('(pointer: coarse)');
  const height = touch || agents.length <= 5 ? 40 : agents.length > 10 ? 31 : 34;
  const widths = useMemo(
    () => measureColumns(doc.instance, width, touch ? 44 : 34),
    [doc.instance, width, touch],
  );
  const footer = doc.mode === 'hand' ? height : 0;
  const heights = useMemo(() => agents.map(() => height), [agents, height]);
  const rows = useMemo(() => new Track(heights, height, footer), [heights, height, footer]);
  const columns = useMemo(() => new Track(widths.cells, widths.names, widths.total), [widths]);
  const [scrolled, setScrolled] = useState({ top: 0, left: 0 });
  const reveal = useEffectEvent(({ row, column }: Cell): void => {
    const box = scroller.current;
    if (!box) return;
    const left = columns.revealing(column, box.scrollLeft, box.clientWidth);
    const top = rows.revealing(row, box.scrollTop, box.clientHeight);
    if (left === box.scrollLeft && top === box.scrollTop) return;
    box.scrollTo(left, top);
    // The scroll event comes a frame later, which would show blanks meanwhile.
    setScrolled({ top, left });
  });

  useLayoutEffect(() => {
    if (focusRequests === 0) return;
    reveal(grid.selection.corner);
    if (grid.store.getState().editor) return;
    scroller.current?.querySelector<HTMLElement>('[tabindex="0"]')?.focus({ preventScroll: true });
  }, [grid, focusRequests]);

  const event = useLitEvent();
  const taken = event?.type === 'take' ? event : null;
  const [takenAgent, takenGood] = [taken?.agent, taken?.good];
  useLayoutEffect(() => {
    if (takenAgent === undefined || takenGood === undefined) return;
    // Follow the run, unless the user is at work in the grid.
    if (!scroller.current?.contains(document.activeElement)) reveal({ row: takenAgent, column: takenGood });
  }, [takenAgent, takenGood]);

  const drafts = useMemo(
    () => new Map(doc.drafts.map((draft) => [`${draft.agent},${draft.good}`, draft])),
    [doc.drafts],
  );
  const acting = actors({ event });
  const swapping = event?.type === 'swap' || event?.type === 'cycle';
  const moreToTheRight = scrolled.left + width < columns.length - 2;
  const shownColumns = columns.inView(scrolled.left, width, active.column);

  const cell = (
    place: Cell,
    left: number | null,
    content: ReactNode,
    looks: { held?: boolean; lit?: boolean; problem?: string; title?: string } = {},
  ): ReactElement => {
    const { row, column } = place;
    const isActive = sameCell(place, active);
    const kind = kindOf(place, doc);
    const isWeight = goodsOfColumn(doc.instance, column).length === 0;
    const label =
      kind !== 'value'
        ? `Name of the ${kind === 'good' ? words.item : kind}`
        : `${agents[row]}’s ${isWeight ? 'entitlement' : `${words.value} for ${headings[column]}`}`;
    // A phone's keypad for numbers has no minus.
    const unsigned =
      kind === 'value' && (column < goods.length ? !modelOf(doc.instance.kind).signed : isWeight);
    return (
      <GridCell
        key={column}
        row={row}
        column={column}
        left={left}
        width={column === NAMES ? widths.names : widths.cells[column]}
        active={isActive}
        extra={column >= goods.length}
        selected={(range.rows > 1 || range.columns > 1) && covers(range, place)}
        {...looks}
      >
        {isActive && editing ? <CellEditor grid={grid} label={label} numeric={unsigned} /> : content}
      </GridCell>
    );
  };
  const edge = (side: 'left' | 'right', role: string, text: string, style = 'text-xs'): ReactElement => (
    <div
      role={role}
      aria-colindex={side === 'left' ? 1 : headings.length + 2}
      title={text}
      style={{ width: side === 'left' ? widths.names : widths.total }}
      className={`${side === 'right' && !widths.totalPinned ? '' : 'sticky z-10'} flex shrink-0 items-center border-b bg-paper px-1.5 text-muted ${style} ${side === 'left' ? 'left-0 pl-2' : 'right-0 ml-auto justify-end border-l'}`}
    >
      <span className="truncate">
        {role === 'gridcell' ? fitAmount(text, widths.total - 12, 12.5) : text}
      </span>
    </div>
  );

  return (
    <div ref={frame} className={`relative flex min-h-0 flex-col ${width === 0 ? 'invisible' : ''}`}>
      {moreToTheRight && (
        <div
          style={{ right: widths.totalPinned ? widths.total : 0 }}
          className="pointer-events-none absolute inset-y-0 z-1 w-2 bg-linear-to-l from-edge/35"
        />
      )}
      <div
        ref={scroller}
        role="grid"
        aria-label="Values"
        aria-description="Arrows move, and typing edits. After that Tab goes from cell to cell; Escape, then Tab, leaves."
        aria-multiselectable
        aria-rowcount={agents.length + (footer ? 2 : 1)}
        aria-colcount={headings.length + 2}
        className="isolate min-h-0 overflow-auto overscroll-x-contain text-[0.8125rem] tabular-nums select-none [scrollbar-width:thin]"
        onScroll={({ currentTarget }) =>
          setScrolled({ top: currentTarget.scrollTop, left: currentTarget.scrollLeft })
        }
        {...events}
      >
        <div
          className="relative flex flex-col justify-between"
          style={{ width: Math.floor(columns.length), height: rows.length }}
        >
          <div role="row" aria-rowindex={1} className="sticky top-0 z-20 flex" style={{ height }}>
            {edge('left', 'columnheader', 'Agent')}
            {shownColumns.map(({ index, start }) =>
              cell({ row: NAMES, column: index }, start, headings[index], {
                lit: takenGood === index,
                title: index < goods.length ? `${index + 1}. ${goods[index]}` : headings[index],
              }),
            )}
            {edge('right', 'columnheader', 'Total')}
          </div>
          {rows.inView(scrolled.top, viewHeight, active.row).map(({ index: row, start: top }) => (
            <div
              key={row}
              role="row"
              aria-rowindex={row + 2}
              className="absolute flex w-full"
              style={{ top, height }}
            >
              {cell({ row, column: NAMES }, null, <AgentBadge names={agents} agent={row} />, {
                lit: acting.includes(row),
              })}
              {shownColumns.map(({ index: column, start }) => {
                const draft = drafts.get(`${row},${column}`);
                const held = holdsColumn(doc.instance, column, (good) => scene?.owners[good] === row);
                const lit = held && (takenGood === column || (swapping && acting.includes(row)));
                const text = draft?.text ?? texts[row][column];
                return cell({ row, column }, start, text, { held, lit, problem: draft?.problem });
              })}
              {edge('right', 'gridcell', widths.totals[row], '')}
            </div>
          ))}
          {doc.mode === 'hand' && (
            <div
              role="row"
              aria-rowindex={agents.length + 2}
              className="sticky bottom-0 z-20 flex"
              style={{ height }}
            >
              {edge('left', 'rowheader', 'Owner')}
              {shownColumns.map(({ index: column, start }) => {
                if (column >= goods.length) return null;
                const owner = doc.owners?.[column] ?? NOBODY;
                const content = (
                  <span className="flex h-6 w-full cursor-pointer items-center justify-center rounded border border-edge text-xs">
                    {owner === NOBODY ? 'Pool' : <AgentBadge names={agents} agent={owner} hideName />}
                  </span>
                );
                return cell({ row: agents.length, column }, start, content, {
                  title: `Choose who gets ${goods[column]}`,
                });
              })}
              {edge('right', 'gridcell', '')}
            </div>
          )}
        </div>
      </div>
    </div>
  );
}
