import { expect, test } from 'vitest';
import {
  cell,
  choose,
  exported,
  field,
  fill,
  get,
  keys,
  open,
  press,
  ratio,
  reload,
  sentence,
  texts,
} from '../../../testing/app';
import { randomHash } from '../../../testing/random-hash';

const chipValues = () => texts(document.querySelectorAll('[data-good] [data-value]')).join(' ');

test('goods show at the values of whoever acts, or of the agent who is chosen, and the link keeps her', async () => {
  await open();
  expect(chipValues()).toBe('');
  for (let step = 0; step < 3; step++) await press('Next step');
  expect(chipValues()).toBe('12 9 8 3 6 2 1 2 1');
  await press('Show the values of Dev');
  expect(location.hash).toContain('viewer=4');
  await reload();
  expect(chipValues()).toBe('8 9 9 3 2 5 2 1 1');
  await choose(/^Envy graph: change/, /Whoever acts/);
  expect(get('main')).toHaveTextContent('Values are Ben’s.');
});

test('a step lights its cell and marks the unenvied, while the verdict stays the result’s', async () => {
  await open();
  await keys('{ArrowRight}{ArrowRight}');
  expect(cell(0, 0)).toHaveAttribute('data-lit', 'true');
  expect(document.querySelectorAll('[data-unenvied=true]')).toHaveLength(3);
  expect(ratio()).toHaveTextContent('12/13');
  await keys('{Shift}', get('img', /^Ben envies Ada/));
  expect(get('tooltip')).toHaveTextContent('Ben envies Ada by 12');
});

test('among many agents, only the arrows of the chosen one stay strong', async () => {
  await open(`${randomHash(8, 16)}&step=17&viewer=8`);
  const arrows = (faint: boolean) =>
    [...document.querySelectorAll<SVGElement>(`[data-arrow][role=img][data-faint=${faint}]`)].map(
      ({ dataset }) => dataset.arrow,
    );
  expect(arrows(true).length).toBeGreaterThan(10);
  expect(arrows(false).length).toBeGreaterThan(0);
  expect(arrows(false).filter((arrow) => !arrow.includes('7'))).toEqual([]);
});

test('a screen reader has a table in place of the graph', async () => {
  await open();
  await keys('{End}');
  expect(get('row', /^Chen/, get('table', /Bundles and envy/)).textContent).toBe('ChenPiano12Adano');
});

test('cut and choose is offered to two agents, is drawn as piles, and gives way to a third', async () => {
  const algorithm = () => get('combobox', 'Algorithm');
  await open('#values=5,4,2;1,2,6&agents=Ada,Ben&algorithm=cut-and-choose&step=1');
  expect(sentence()).toHaveTextContent('Ada cuts two piles, worth 5 and 6');
  expect(get('img', /Pile 1 5: g1 5/)).toBeVisible();
  expect((await exported('TikZ')).name).toBe('cut-and-choose-step-1.tex');
  await press('Add agent');
  expect(algorithm()).toHaveValue('efl');
  expect(algorithm()).not.toHaveTextContent('Cut and choose');
  expect(get('heading', 'Envy graph')).toBeVisible();
  expect(location.hash).toContain('algorithm=efl');

  await open('#values=5,4,2;1,2,6&algorithm=cut-and-choose');
  expect(algorithm()).toHaveValue('cut-and-choose');
  await press('Generate');
  await fill(field('Agents'), '3');
  await press('Generate', get('dialog'));
  expect(location.hash).toContain('algorithm=efl');
});
