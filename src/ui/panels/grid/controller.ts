import { createStore } from 'zustand/vanilla';
import { columnsOf } from '../../../document/columns';
import { insert, move, remove, rename, writeCells, writingCells, type Axis } from '../../../document/edits';
import { countOf, indices } from '../../../engine';
import { readBlock, readNames, withDecimalPoint, writeBlock } from '../../../formats/clipboard';
import { notify } from '../../../state/notices';
import type { Workspace } from '../../../state/workspace';
import { fitted, kindOf, NAMES, rangeOf, single, textOf, type Cell, type Selection } from './selection';

/** Writing a larger block in one task would stall the page. */
const MAX_CELLS_AT_ONCE = 10_000;

export interface GridState {
  readonly selection: Selection;
  /** `overwriting` is an edit begun by typing, in which the arrow keys leave the cell as in a spreadsheet. */
  readonly editor: { readonly text: string; readonly overwriting: boolean } | null;
  /** Counts requests to focus the active cell and scroll to the selection. */
  readonly focusRequests: number;
}

/** The grid's selection, and what each command does to the document. Keys, menus and the clipboard share it. */
export class GridController {
  readonly store = createStore<GridState>(() => ({
    selection: single({ row: 0, column: 0 }),
    editor: null,
    focusRequests: 0,
  }));

  constructor(readonly workspace: Workspace) {}

  /** Drops an open edit when another instance arrives, as through Back. Call the result when the grid goes. */
  attach(): () => void {
    const unsubscribe = this.workspace.document.subscribe(({ instance }, before) => {
      if (instance !== before.instance) this.store.setState({ editor: null });
    });
    return () => {
      unsubscribe();
      this.commit();
    };
  }

  get selection(): Selection {
    return fitted(this.store.getState().selection, this.workspace.doc);
  }

  select(selection: Selection): void {
    this.commit();
    this.store.setState(({ focusRequests }) => ({
      selection: fitted(selection, this.workspace.doc),
      focusRequests: focusRequests + 1,
    }));
  }

  startEditing(typed?: string): void {
    const { active } = this.selection;
    if (['owner', 'heading'].includes(kindOf(active, this.workspace.doc))) return;
    const text = typed ?? textOf(active, this.workspace.doc);
    this.store.setState({ selection: single(active), editor: { text, overwriting: typed !== undefined } });
  }

  commit(): void {
    const { editor } = this.store.getState();
    if (!editor) return;
    this.store.setState({ editor: null });
    if (kindOf(this.selection.active, this.workspace.doc) === 'value')
      this.fill(withDecimalPoint(editor.text));
    else this.rename([editor.text]);
  }

  /** Abandons the edit in progress, or else the bad text in the active cell. */
  escape(): void {
    const { row, column } = this.selection.active;
    const { doc } = this.workspace;
    if (this.store.getState().editor) this.store.setState({ editor: null });
    else if (doc.drafts.some(({ agent, good }) => agent === row && good === column))
      this.workspace.edit(() => writeCells(doc, row, column, [[columnsOf(doc.instance).rows[row][column]]]));
    this.select(single({ row, column }));
  }

  /** Writes one text into every selected value. */
  fill(text: string): void {
    if (kindOf(this.selection.active, this.workspace.doc) !== 'value') return;
    const { top, left, rows, columns } = rangeOf(this.selection);
    const row = indices(columns).map(() => text);
    const block = indices(rows).map(() => row);
    this.workspace.edit((doc) => writeCells(doc, top, left, block));
  }

  copy(): string {
    const { top, left, rows, columns } = rangeOf(this.selection);
    const { doc } = this.workspace;
    return writeBlock(
      indices(rows).map((row) =>
        indices(columns).map((column) => textOf({ row: top + row, column: left + column }, doc)),
      ),
    );
  }

  /** False if the text is a table for the importer rather than cells for here. */
  paste(text: string): boolean {
    if (kindOf(this.selection.active, this.workspace.doc) !== 'value') {
      const names = readNames(text, this.selection.active.column === NAMES ? 'column' : 'row');
      if (names) this.rename(names);
      return names !== null;
    }
    const block = readBlock(text);
    if (!block) return false;
    const { top, left } = rangeOf(this.selection);
    if (block.length === 1 && block[0].length === 1) this.fill(block[0][0]);
    else if (block.length * block[0].length > MAX_CELLS_AT_ONCE) {
      void this.workspace
        .editInSlices((doc) => writingCells(doc, top, left, block))
        .then((written) => written && this.selectPasted(top, left, block));
    } else if (this.workspace.edit((doc) => writeCells(doc, top, left, block)))
      this.selectPasted(top, left, block);
    return true;
  }

  /** The selected agents or goods; none if the cursor is on the other axis's names or on the owners. */
  span(axis: Axis): { readonly start: number; readonly count: number } | null {
    const { top, left, rows, columns } = rangeOf(this.selection);
    const [start, count] = axis === 'agents' ? [top, rows] : [left, columns];
    const { length } = this.workspace.doc.instance[axis];
    return start === NAMES || start >= length ? null : { start, count: Math.min(count, length - start) };
  }

  insert(axis: Axis, index: number): void {
    this.commit();
    if (this.workspace.edit((doc) => insert(doc, axis, index))) this.select(single(nameCell(axis, index)));
  }

  remove(axis: Axis): void {
    const span = this.span(axis);
    const combinations = (): number => this.workspace.doc.instance.combinations?.length ?? 0;
    const before = combinations();
    if (!span || !this.workspace.edit((doc) => remove(doc, axis, span.start, span.count))) return;
    this.select(single(this.selection.active));
    if (combinations() < before)
      this.mention(`${countOf(before - combinations(), 'combination')} went with it.`);
  }

  /** Moves the active cell's agent or good by one place; the cursor goes with it. */
  shift(axis: Axis, by: number): void {
    const { active } = this.selection;
    const from = axis === 'agents' ? active.row : active.column;
    if (!this.span(axis) || !(from + by in this.workspace.doc.instance[axis])) return;
    this.workspace.edit((doc) => move(doc, axis, from, from + by));
    this.select(single(axis === 'agents' ? { ...active, row: from + by } : { ...active, column: from + by }));
  }

  private selectPasted(top: number, left: number, block: readonly (readonly string[])[]): void {
    const corner = { row: top + block.length - 1, column: left + block[0].length - 1 };
    this.store.setState({ selection: { active: { row: top, column: left }, corner } });
    const { instance } = this.workspace.doc;
    if (left < instance.goods.length && corner.column >= instance.goods.length)
      this.mention(`The block reached into the column ${columnsOf(instance).headings[corner.column]}.`);
  }

  /** Says what an edit did besides the obvious. */
  private mention(text: string): void {
    notify({ kind: 'news', text: `${text} Undo takes that back.` });
  }

  private rename(names: readonly string[]): void {
    const { row, column } = this.selection.active;
    if (column === NAMES) this.workspace.edit((doc) => rename(doc, 'agents', row, names));
    else if (kindOf({ row, column }, this.workspace.doc) === 'good')
      this.workspace.edit((doc) => rename(doc, 'goods', column, names));
  }
}

export function nameCell(axis: Axis, index: number): Cell {
  return axis === 'agents' ? { row: index, column: NAMES } : { row: NAMES, column: index };
}
