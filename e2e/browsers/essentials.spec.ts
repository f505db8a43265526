import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect } from '@playwright/test';
import { centre, test, type Tab, type Target } from './tab';

const BY_HAND = '#values=1,2,3;3,2,1;1,1,1;2,2,2&agents=Ada,Ben,Chen,Dev&goods=Piano,Sofa,Bike&owners=0,0,0';
const GRID: Target = ['grid', 'Values'];
const SENTENCE: Target = ['status', 'This step'];
const button = (name: string | RegExp): Target => ['button', name];

async function openExplore(tab: Tab) {
  await tab.open();
  await tab.click(button('Skip to the verdicts'));
  await tab.box(button('GMMS fails'));
}

async function drag(tab: Tab, good: string, agent: number) {
  const from = centre(await tab.box(button(`${good}, in the pool`)));
  const to = centre(await tab.box(`[data-agent="${agent}"]`));
  await tab.driver.press([from, { x: from.x, y: from.y + 30 }, to]);
}

/** The texts that are cut, or that spill out of their box. */
function overflowing(root: Element) {
  return [...root.querySelectorAll('bdi:not(.sr-only), button')]
    .filter((box) => box.clientWidth > 0 && box.scrollWidth > box.clientWidth)
    .map((box) => box.textContent);
}

async function importFile(tab: Tab, path: string) {
  writeFileSync(path, 'Name,Kettle,Tent\nZoë,71,72\n李明,73,74\n');
  await tab.click(button('Import'));
  await tab.box(button('Choose a file'));
  await tab.driver.chooseFile('input[type=file]', path);
  await tab.expectText(['region', 'Preview'], 'Kettle');
  await tab.click(['button', 'Import', 'dialog']);
  await tab.expectText(GRID, '李明7374');
  await tab.box(button('GMMS holds'));
}

test('the first screen cuts no name, plays a swap and shows evidence', async ({ tab }) => {
  await openExplore(tab);
  await tab.driver.evaluate('document.fonts.ready.then(() => true)');
  expect(await tab.read(['main'], overflowing)).toEqual([]);
  await tab.click(button('Next swap'));
  await tab.expectText(SENTENCE, 'Ada, Dev and Ben envy each other in a cycle');
  const before = await tab.box('[data-good="0"]');
  await tab.click(button('Next step'));
  await tab.expectText(SENTENCE, 'Ada from 8 to 14');
  await expect
    .poll(async () => Math.abs((await tab.box('[data-good="0"]')).x - before.x))
    .toBeGreaterThan(100);
  await tab.click(button('GMMS fails'));
  await tab.expectText(['region', 'Evidence'], 'Chen holds 12. Pooling with Ada and Ben');
});

test('an edit changes the verdict, survives a reload, and opens from its link elsewhere', async ({
  tab,
  openTab,
}) => {
  await openExplore(tab);
  await tab.click('[data-cell="2,0"]');
  await tab.driver.type('13\n');
  await tab.box(button('GMMS holds'));
  await expect.poll(() => tab.address()).toContain(';13,');
  await tab.driver.reload();
  await tab.expectText(GRID, 'Chen13');
  await tab.click(button('Share'));
  const link = await tab.read(['textbox', 'Link'], (field: HTMLInputElement) => field.value);
  const elsewhere = await openTab();
  await elsewhere.open(link);
  await elsewhere.expectText(GRID, 'Chen13');
  await elsewhere.box(button('GMMS holds'));
});

test('a good is dragged to an agent', async ({ tab }) => {
  await tab.open(BY_HAND);
  await drag(tab, 'Sofa', 2);
  await tab.box(button('Sofa, held by Chen'));
});

test('Present is magnified whole: labels fit, menus open in place, and a drop lands', async ({ tab }) => {
  await tab.open(`${BY_HAND}&layout=present`);
  const heights = [];
  for (const [width, height, good, agent, name] of [
    [1024, 768, 'Piano', 1, 'Ben'],
    [1920, 1080, 'Sofa', 3, 'Dev'],
  ] as const) {
    await tab.driver.resize(width, height);
    await drag(tab, good, agent);
    await tab.box(button(`${good}, held by ${name}`));
    expect(await tab.read(['main'], overflowing)).toEqual([]);
    expect(await tab.read(['main'], (main) => [main.scrollWidth, main.scrollHeight])).toEqual([
      width,
      height,
    ]);
    heights.push((await tab.box(button('Stop presenting'))).height);
  }
  // A slide is at least 850 by 576, so the width sets the first scale and the height the second.
  expect(heights[1] / heights[0]).toBeCloseTo(1080 / 576 / (1024 / 850), 1);
  const chip = await tab.box(button('Bike, in the pool'));
  await tab.click(button('Bike, in the pool'));
  const menu = await tab.box(['menu']);
  expect(Math.hypot(menu.left - chip.left, menu.top - chip.bottom)).toBeLessThan(12);
});

test('the app comes back each time that the handout closes', async ({ tab }) => {
  await tab.open(BY_HAND);
  for (let round = 0; round < 4; round++) {
    await tab.click(button('Export'));
    await tab.click(['menuitem', /^Handout/]);
    await tab.click(button('Close'));
    expect((await tab.box(GRID)).width).toBeGreaterThan(0);
  }
});

test('a chosen file is imported', async ({ tab }, info) => {
  await tab.open();
  await importFile(tab, info.outputPath('values.csv'));
});

test('the single file imports a chosen file too', async ({ tab }, info) => {
  await tab.open(pathToFileURL('dist/app/maximin-lab.html').href);
  await importFile(tab, info.outputPath('values.csv'));
});
