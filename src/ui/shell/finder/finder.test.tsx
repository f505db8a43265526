import { expect, test } from 'vitest';
import {
  button,
  evidence,
  field,
  fill,
  get,
  keys,
  open,
  press,
  queryAll,
  ratio,
  sentence,
} from '../../../testing/app';

const values = () => /values=([^&]*)/.exec(location.hash)[1];

async function openFinder() {
  await press('Examples');
  await press('Find an example…');
}

function expectFoundWith(seed: number) {
  expect(get('complementary', 'Notices')).toHaveTextContent(`seed ${seed}.`);
  expect(queryAll('dialog')).toEqual([]);
}

test('a preset opens at its evidence, another is one press away, and a seed repeats', async () => {
  await open();
  await openFinder();
  expect(button('EFX and MMS, but not PMMS')).toHaveFocus();
  await keys('{Enter}');
  expectFoundWith(1);
  for (const verdict of ['EFX holds', 'MMS holds', 'PMMS fails']) expect(button(verdict)).toBeVisible();
  expect(evidence()).toHaveTextContent('PMMS');
  const first = values();
  await press('Give me another');
  expectFoundWith(2);
  expect(values()).not.toBe(first);
  await openFinder();
  await fill(field('Seed'), '1');
  await press('Find');
  expectFoundWith(1);
  expect(values()).toBe(first);
});

test('the other presets open at the low ratio and at the swap, and your work comes back', async () => {
  await open('#v=1&values=3,1;2,2');
  await openFinder();
  await press('Algorithm 1 ends below 0.7-GMMS');
  expectFoundWith(1);
  expect(ratio()).toHaveTextContent(/= 0\.[56]/);
  await openFinder();
  await press('A run with a four-way swap');
  expectFoundWith(2);
  for (const name of ['Ada', 'Ben', 'Chen', 'Dev']) expect(sentence()).toHaveTextContent(name);
  await press('Back to it');
  expect(location.hash).toContain('values=3,1;2,2');
  expect(queryAll('button', 'Give me another')).toEqual([]);
});

test('Generate and the finder start in the setting on screen', async () => {
  await open('#values=5,4,3,2;5,4,3,2&kind=chores');
  await press('Generate');
  await press('Generate', get('dialog'));
  expect(button(/^4 agents × 9 chores/)).toBeVisible();
  await openFinder();
  await fill(field('GMMS ratio above'), '1.2');
  await press('Holds', get('group', 'EF1'));
  await press('Find');
  expect(evidence()).toHaveTextContent('could split those chores');
  expect(button('EF1 holds')).toBeVisible();
});
