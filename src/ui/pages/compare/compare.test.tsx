import { expect, test } from 'vitest';
import { button, evidence, get, open, press, ratio } from '../../../testing/app';

const PAIR = '#v=1&values=8,5,1/2;4,6,0.5&agents=Ada,Ben&goods=Piano,Bike,Lamp&view=compare';

const line = (algorithm: string) => document.querySelector(`[data-algorithm="${algorithm}"]`);
const figure = (algorithm: string, measure: string) =>
  line(algorithm).querySelector(`[data-measure="${measure}"]`).textContent;

test('your own allocation stands beside the rest, and survives a look at another', async () => {
  await open(`${PAIR}&owners=2,1,1`);
  const ada = get('rowheader', 'Ada').closest('tr');
  expect(ada.querySelector('[data-column=own]').textContent).toBe('11/2BikeLamp');
  expect(figure('own', 'total')).toBe('9.5');
  expect(figure('own', 'nash')).toBe('≈4.690');
  expect(figure('nash', 'nash')).toBe('Best: ≈7.211');
  expect(button('Yours: PO fails')).toBeVisible();
  for (const name of ['Leximin', 'Compare', 'Yours']) await press(name);
  expect(location.hash).toContain('owners=2,1,1');
});

test('a played run counts as yours, and without either you are invited to make one', async () => {
  await open(`${PAIR}&choices=a2,g2`);
  expect(line('own')).toHaveTextContent('2 goods in the pool');
  await press('Leximin');
  await press('Back to it');
  expect(location.hash).toContain('choices=a2,g2');
  await open(PAIR);
  await press('Make your own');
  expect(location.hash).toContain('owners=0,0,0');
});

test('one press finds where an algorithm does badly, and offers the work back', async () => {
  await open('#v=1&values=9,1,1;1,9,1;1,1,9&view=compare');
  await press('Find where Envy cycles (Lipton et al.) does badly');
  expect(ratio()).toHaveTextContent(/= 0\.[34]/);
  expect(evidence()).toHaveTextContent('could split');
  expect(location.hash).toContain('algorithm=lipton');
  await press('Back to it');
  expect(location.hash).toContain('values=9,1,1;');
});
