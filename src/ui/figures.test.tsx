// One snapshot of each kind of SVG figure. After a deliberate change, `npx vitest run ui/figures -u` records them again.
import { describe, expect, test } from 'vitest';
import { choose, open, press } from '../testing/app';

const NAMES = 'agents=Ada,Ben,Chen&goods=Piano,Bike,Lamp,Desk,Mug';
const THREE = `#values=8,7,3,6,1;9,4,5,2,2;6,5,4,4,3&${NAMES}`;
const UNFAIR = `${THREE}&owners=2,2,1,2,3`;
const TWO = '#values=7,6,4,2;9,4,1,2&agents=Ada,Ben&goods=Piano,Bike,Lamp,Desk';
const SWAPPING = '#values=8,6,8,8,5,6;12,9,8,3,6,2;12,5,7,6,4,6;8,9,9,3,2,5';
const MIXED = '#values=4,-2,3,-1;2,-3,-1,5&agents=Ada,Ben&kind=mixed';
const CROWD = `#values=${Array.from({ length: 13 }, (_, agent) => [agent, 12 - agent]).join(';')}`;
const EXPERIMENT = '#view=experiment&agents=3-4&goods=5-6&instances=20&seed=7';
const lesson = (key: string, stage: number, screen: number | 'end') =>
  `#view=lessons&lesson=${key}&stage=${stage}&screen=${screen}`;

const GRAPH = 'svg[aria-label^="Envy "]';
const PILES = 'svg[data-piles]';
const SCALE = 'svg.absolute';
const figure = (name: string) => `[data-figure="${name}"] svg`;

/** By file: the link that shows the figure, and its selector. */
const FIGURES: Record<string, [link: string, selector: string]> = {
  'ring-pick': [`${THREE}&step=4`, GRAPH],
  'ring-cycle': [`${SWAPPING}&step=11`, GRAPH],
  'ring-by-hand': [`${THREE}&owners=2,2,1,0,3`, GRAPH],
  'ring-chores': [`${TWO}&kind=chores&step=end`, GRAPH],
  matrix: [`${CROWD}&step=3`, GRAPH],
  'run-as-piles': [`${THREE}&step=4&picture=piles`, PILES],
  'cut-and-choose': [`${TWO}&algorithm=cut-and-choose&step=2`, PILES],
  'bag-filling': [`${THREE}&algorithm=bag-filling&step=3`, PILES],
  ordered: [`${THREE}&algorithm=ordered&step=2`, PILES],
  ...Object.fromEntries(
    ['ef', 'prop', 'ef1', 'efl', 'efx', 'mms', 'pmms', 'po'].map((notion) => [
      `evidence-${notion}`,
      [`${UNFAIR}&evidence=${notion}`, figure('piles')],
    ]),
  ),
  'evidence-gmms': [`${SWAPPING}&owners=1,2,3,3,3,4&evidence=gmms`, figure('piles')],
  'evidence-chores': [`${TWO}&kind=chores&owners=1,1,2,1&evidence=prop1`, figure('piles')],
  'evidence-mixed': [`${MIXED}&owners=2,1,2,1&evidence=ef1`, figure('piles')],
  'evidence-weighted': [`${TWO}&weights=2,1&owners=2,2,1,1&evidence=mms`, figure('piles')],
  'evidence-combination': [`${TWO}&combinations=1+2:4,0&owners=2,2,1,1&evidence=ef`, figure('piles')],
  'group-sizes': [`${UNFAIR}&evidence=gmms`, figure('share-by-group-size')],
  'proof-swap': [`${SWAPPING}&proof=swap&proofstep=1`, GRAPH],
  'proof-efl': [`${THREE}&proof=efl&proofstep=2`, PILES],
  'proof-turns': [`${THREE}&algorithm=round-robin&proof=turns&proofstep=1`, PILES],
  'proof-half': [`${THREE}&proof=half&proofstep=1`, PILES],
  'proof-half-levels': [`${THREE}&proof=half&proofstep=3`, PILES],
  'proof-averages': [`${TWO}&owners=2,1,1,2&proof=ef-gmms&proofstep=2`, PILES],
  'proof-pairs': [`${TWO}&owners=2,1,1,2&proof=pmms-efx&proofstep=1`, PILES],
  scale: [UNFAIR, SCALE],
  'scale-chores': [`${TWO}&kind=chores`, SCALE],
  'scale-of-counts': [`${TWO}&view=allocations`, SCALE],
  'allocation-plot': [`${TWO}&view=allocations&holds=ef1`, figure('all-allocations')],
  'allocation-plot-three-agents': ['#values=3,1,2;1,3,2;2,2,1&view=allocations', figure('all-allocations')],
  'heat-map': [EXPERIMENT, figure('mean-gmms-ratio')],
  histogram: [`${EXPERIMENT}&cell=3-6-uniform`, figure('distribution-of-ratios')],
  'lesson-plot': [lesson('efficiency', 3, 3), figure('all-allocations')],
  'lesson-scale': [lesson('scale', 1, 1), SCALE],
  'lesson-ratios': [lesson('one-half', 4, 'end'), figure('ratio-by-agents')],
  'lesson-group-sizes': [lesson('small-groups', 3, 'end'), figure('share-by-group-size')],
  'exercise-piles': ['#view=practice&exercise=share&seed=3', PILES],
};

/** An element a line, without the hooks for scripts, and with lengths to two decimals. */
function markupOf(element: Element, indent = ''): string {
  const attributes = [...element.attributes]
    .filter(({ name }) => !/^(data-|tabindex|xmlns)/.test(name))
    .map(({ name, value }) => ` ${name}="${name === 'aria-label' ? value : tidy(value)}"`)
    .sort();
  const start = `${indent}<${element.localName}${attributes.join('')}`;
  if (!element.hasChildNodes()) return `${start}/>\n`;
  const content = element.matches('text, title')
    ? element.innerHTML
    : `\n${[...element.children].map((child) => markupOf(child, `${indent} `)).join('')}${indent}`;
  return `${start}>${content}</${element.localName}>\n`;
}

/** React numbers its ids through the whole run. */
const tidy = (value: string) =>
  value.replace(/\d+\.\d{3,}/g, (number) => `${+Number(number).toFixed(2)}`).replace(/_r_\w+?_/g, 'id');

function expectFigure(name: string, selector: string) {
  const svg = document.querySelector(selector);
  expect(svg, selector).not.toBeNull();
  return expect(markupOf(svg)).toMatchFileSnapshot(`../testing/figures/${name}.svg`);
}

test.each(Object.entries(FIGURES))('%s', async (name, [link, selector]) => {
  await open(link);
  await expectFigure(name, selector);
});

describe('at rest, as in the handout and in files', () => {
  test.each([
    ['still-ring', `${TWO}&owners=2,1,1,1`],
    ['still-matrix', `${CROWD}&owners=1,2`],
    ['still-piles', `${TWO}&algorithm=cut-and-choose`],
  ])('%s', async (name, link) => {
    await open(link);
    await choose('Export', 'Handout to print');
    await expectFigure(name, 'dialog figure:last-of-type svg[viewBox]');
  });
});

test('qr-code', async () => {
  await open('#values=1');
  await press('Share');
  await expectFigure('qr-code', 'svg[aria-label^="QR code"]');
});
