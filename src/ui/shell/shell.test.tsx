import { expect, test } from 'vitest';
import {
  alerts,
  button,
  cell,
  click,
  field,
  fill,
  follow,
  get,
  keys,
  open,
  press,
  queryAll,
  ratio,
} from '../../testing/app';

async function openExample(search: string, name: RegExp) {
  await press('Examples');
  await fill(get('searchbox', 'Search the examples'), search);
  await press(name);
}

test('a link with an instance opens straight to work', async () => {
  await open('#values=3,1;1,3');
  expect(ratio()).toHaveTextContent('1');
  expect(queryAll('region', 'Welcome')).toEqual([]);
});

test('one-letter shortcuts can be turned off', async () => {
  await open();
  await keys('?');
  await click(field(/one letter or sign/));
  await press('Close');
  await keys('s{ArrowRight}');
  expect(get('main')).toHaveTextContent('Step 1 of 22');
});

test('a stage and an example open in Explore, and the user’s work comes back', async () => {
  await open('#v=1&values=71,5;4,6');
  await press('Lessons');
  await follow(/MMS is not enough/);
  await press('Open in Explore');
  expect(ratio()).toHaveTextContent('1/2');
  await openExample('gmms', /MMS exists, GMMS does not.*Gölz/);
  expect(get('log')).toHaveTextContent('Opened “MMS exists, GMMS does not');
  expect(ratio()).toHaveTextContent('78/79');
  await press('Back to it');
  expect(cell(0, 0).textContent).toBe('71');
});

test('work that was set aside is no longer offered once undo has brought it back', async () => {
  await open('#values=1,2');
  await openExample('five', /^Five equal goods/);
  expect(button('Back to it')).toBeVisible();
  await click(queryAll('button', 'Undo')[0]);
  expect(cell(0, 1).textContent).toBe('2');
  expect(queryAll('button', 'Back to it')).toEqual([]);
});

test('a lesson’s parameter out of range is said, and no stage shows', async () => {
  await open('#v=1&view=lessons&lesson=small-groups&stage=1&k=99');
  expect(alerts()).toContain('“99” is not a whole number from 4 to 7');
  expect(queryAll('article')).toEqual([]);
  expect(location.hash).toMatch(/k=99$/);
});
