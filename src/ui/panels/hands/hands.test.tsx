import { expect, test } from 'vitest';
import {
  alerts,
  button,
  choose,
  click,
  fill,
  get,
  keys,
  open,
  press,
  ratio,
  sentence,
} from '../../../testing/app';

const chip = (good: number) => document.querySelector<HTMLElement>(`[data-good="${good}"]`);

test('one action tries the better split', async () => {
  await open('#values=3,3,2,2,2;3,3,2,2,2&owners=1,2,1,2,2&evidence=gmms');
  expect(ratio()).toHaveTextContent('5/6');
  await press('Try this split');
  expect(button('EF holds')).toBeVisible();
});

test('a played run explains illegal moves, and is restored from its link', async () => {
  await open();
  await press('You choose');
  await keys('{Enter}', button('Choose Dev'));
  await click(chip(0));
  expect(get('main')).toHaveTextContent('Piano is worth 8 to Dev, but Sofa is worth 9.');
  await click(chip(2));
  await choose('Choose…', /Dev/);
  expect(get('main')).toHaveTextContent('Dev cannot pick: Ada envies Dev by 8');
  await press('Finish for me');
  expect(get('main')).toHaveTextContent('The run is over.');
  expect(button('EFL holds')).toBeVisible();
  expect(location.hash).toContain('choices=a4,g3,a1,');

  await open(location.hash);
  expect(get('main')).toHaveTextContent('The run is over.');
  await fill(get('slider', 'Timeline'), '2');
  expect(sentence()).toHaveTextContent('Dev takes Bike');
});

test('the player chooses among cycles, and can branch from an earlier step', async () => {
  await open();
  await press('You choose');
  for (let choice = 0; choice < 10; choice++) await press('Choose for me');
  await choose('Swap a cycle', /Chen → Dev → Chen/);
  expect(location.hash).toContain(',c3-4&');
  await press('First step');
  await keys('{Enter}', button('Choose Ben'));
  expect(location.hash).toContain('choices=a2&');
});

test('top trading is played by hand, compared, and printed in its own words', async () => {
  await open('#values=5,4,3,2;5,4,3,2&agents=Ada,Ben&goods=W,X,Y,Z&kind=chores');
  for (const name of ['You choose', 'Choose Ada', /^Y, in the pool/, 'Choose Ada']) await press(name);
  expect(alerts()).toContain('cannot take a chore');
  await press('Finish for me');
  expect(button('EF1 holds')).toBeVisible();
  await choose('Export', /Handout/);
  expect(get('heading', 'What each chore costs each agent')).toBeVisible();
  expect(get('dialog')).not.toHaveTextContent(/EFL|goods/);
  await press('Close');
  await press('Compare');
  expect(document.querySelector('[data-algorithm=top-trading] [data-measure=total]')).toHaveTextContent('14');
  expect(get('table', 'Algorithms')).not.toHaveTextContent(/EFL|Nash/);
});
