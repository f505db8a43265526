import { expect, test } from 'vitest';
import {
  alerts,
  button,
  cell,
  check,
  choose,
  click,
  field,
  fill,
  get,
  keys,
  open,
  press,
  queryAll,
  ratio,
  reload,
  rightClick,
  texts,
  type,
} from '../../../testing/app';

const SMALL = '#values=1,2,3;4,5,6&agents=Ada,Ben&goods=X,Y,Z';

test('typing overwrites a cell and recomputes at once; undo and redo follow', async () => {
  await open();
  expect(ratio()).toHaveTextContent('12/13 = 0.923');
  await type(2, 0, '13');
  expect(cell(3, 0)).toHaveFocus();
  expect(button('GMMS holds')).toBeVisible();
  await keys('{Control>}z{/Control}');
  expect(cell(2, 0).textContent).toBe('12');
  expect(ratio()).toHaveTextContent('12/13');
  await keys('{Control>}{Shift>}z{/Shift}{/Control}');
  expect(cell(2, 0).textContent).toBe('13');
});

test('values are exact and shown as typed', async () => {
  await open('#values=1,1,1;1,1,1&owners=1,1,2');
  await click(cell(0, 0));
  for (const text of ['0.1', '0.20', '0.3', '1/10', '2/10', '3/10']) await keys(`${text}{Tab}`);
  expect(texts(queryAll('row', undefined, get('grid'))).slice(1, 3)).toEqual([
    'Agent 10.10.200.30.6',
    'Agent 21/102/103/103/5',
  ]);
  expect(button('EF holds')).toBeVisible();
});

test('a bad cell gives its reason, and the last valid value stays in force', async () => {
  await open();
  await type(2, 0, '-4');
  expect(cell(2, 0)).toHaveAttribute('aria-invalid', 'true');
  expect(alerts()).toContain('Chen, Piano: “-4” is negative');
  expect(ratio()).toHaveTextContent('12/13');
  await keys('{ArrowUp}{Escape}');
  expect(cell(2, 0).textContent).toBe('12');
});

test('agents and goods are added, renamed, reordered and removed', async () => {
  await open(SMALL);
  await press('Add agent');
  await keys('<b>Cy</b>{Enter}');
  expect(cell(2, -1).textContent).toBe('<b>Cy</b>');
  await keys('{Alt>}{ArrowUp}{/Alt}');
  await rightClick(cell(-1, 0));
  await click(get('menuitem', 'Move X right'));
  await choose('Rename, move or remove', 'Rename X');
  await keys('Ex{Enter}');
  await click(cell(0, 2));
  await choose('Rename, move or remove', 'Remove Z');
  expect(location.hash).toContain('values=2,1;0,0;5,4&agents=Ada,%3Cb%3ECy%3C%2Fb%3E,Ben&goods=Y,Ex&');
});

test('the generator is seeded, and can be undone', async () => {
  const generate = async () => {
    await press('Generate');
    await fill(field('Distribution'), '1,000 points');
    await fill(field('Seed'), '42');
    await check(field(/^Same order/));
    await press('Generate', get('dialog'));
    expect(queryAll('gridcell', '1000')).toHaveLength(4);
    return get('grid').textContent;
  };
  await open();
  const first = await generate();
  await press('Undo');
  expect(ratio()).toHaveTextContent('12/13');
  expect(await generate()).toBe(first);
});

test('entitlements are added by keyboard, a 0 is refused, and a reload keeps them', async () => {
  await open('#values=5,4,3,2;5,4,3,2&agents=Ada,Ben&goods=W,X,Y,Z');
  await keys('{Enter}', button(/change the setting$/));
  await keys('{Enter}', get('menuitem', /entitlement column/));
  expect(cell(0, 4)).toHaveFocus();
  await keys('3{Enter}0{Enter}');
  expect(alerts()).toMatch(/Ben, Entitlement.*above 0/);
  expect(location.hash).toContain('weights=3,1&algorithm=picking');
  await reload();
  await fill(field('Sequence'), '2, 2, 2, 1');
  expect(button('EF1 fails')).toBeVisible();
  await fill(field('Sequence'), '2, 3');
  expect(alerts()).toMatch(/“3”.*from 1 to 2/);
  await press(/change the setting$/);
  expect(get('menuitem', /^Mixed items.*no entitlements/)).toHaveAttribute('aria-disabled', 'true');
});
