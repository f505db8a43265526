import { expect, test, vi } from 'vitest';
import { createDoc } from '../document/document';
import { writeCells, writingCells } from '../document/edits';
import { createInstance } from '../engine';
import { notices } from './notices';
import { Workspace } from './workspace';

const docOf = (values) => ({ ...createDoc(createInstance(values)), origin: {} });
const paste = (doc) =>
  writingCells(doc, 1, 0, [
    ['3', '4', '5'],
    ['6', '7', '8'],
  ]);

test('an edit in slices is one step, and keeps an edit that overtook it', async () => {
  // Every row then takes a slice of its own.
  let now = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => (now += 100));
  const workspace = new Workspace(docOf([[1, 2]]));
  const pasting = workspace.editInSlices(paste);
  workspace.edit((doc) => writeCells(doc, 0, 0, [['9']]));
  expect(await pasting).toBe(true);
  clock.mockRestore();
  expect(workspace.doc.instance.values.join(';')).toBe('9,2,0;3,4,5;6,7,8');
  workspace.history.getState().undo();
  expect(workspace.doc.instance.values.join(';')).toBe('9,2');
});

test('it never lands in other work that was opened meanwhile', async () => {
  const [workspace, other] = [new Workspace(docOf([[1, 2]])), docOf([[5]])];
  const pasting = workspace.editInSlices(paste);
  workspace.open(other);
  expect(await pasting).toBe(false);
  expect(workspace.doc).toBe(other);
});

test('one that is refused changes nothing, and says why', async () => {
  const workspace = new Workspace(docOf([[1, 2]]));
  expect(await workspace.editInSlices((doc) => writingCells(doc, 200, 0, [['1']]))).toBe(false);
  expect(workspace.doc.instance.agents).toHaveLength(1);
  expect(notices.getState().at(-1).text).toMatch(/Nothing was changed.*201 agents/);
});
