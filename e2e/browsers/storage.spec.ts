import { readFileSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect } from '@playwright/test';
import { seededRandom } from '../../src/engine';
import { pack } from '../../src/formats/link/compression';
import { writeWorkFile } from '../../src/formats/work-file';
import { test, type Tab } from './tab';

const FIRST_CELL = '[data-cell="0,0"]';

async function typeFirstValue(tab: Tab, text: string) {
  await tab.click(FIRST_CELL);
  await tab.driver.type(`${text}\n`);
  await tab.expectText(FIRST_CELL, text);
}

async function openRecent(tab: Tab) {
  await tab.click(['button', 'Menu']);
  await tab.click(['menuitem', /Recent instances/]);
  await tab.box(['button', 'Save all work']);
}

for (const [where, home] of [
  ['hosted', ''],
  ['single file', pathToFileURL('dist/app/maximin-lab.html').href],
]) {
  test(`version 1 work moves to IndexedDB, and opens from there (${where})`, async ({ tab }) => {
    const version1 = readFileSync('src/testing/version1/storage.json', 'utf8');
    const moved = () =>
      expect
        .poll(() => tab.driver.evaluate('Object.keys(localStorage)'))
        .toEqual(['maximin-lab:1:preferences']);
    await tab.open(home);
    await tab.expectText(['grid', 'Values'], 'Ada');
    await tab.driver.evaluate(`void Object.assign(localStorage, ${version1})`);
    await tab.open(home);
    await tab.expectText(['grid', 'Values'], 'Zoë');
    await moved();
    await typeFirstValue(tab, '77');
    await moved();
    await tab.open(home);
    await tab.expectText(FIRST_CELL, '77');
    await openRecent(tab);
    await tab.expectText(['dialog'], '3 goods');
  });
}

test('restored work that is too large for an address survives an edit and a reload', async ({
  tab,
}, info) => {
  const random = seededRandom(1);
  const value = () => random().toFixed(9) + random().toFixed(9).slice(2);
  const rows = Array.from({ length: 50 }, () => Array.from({ length: 2000 }, value));
  const link = `#v=1&z=${await pack(`values=${rows.join(';')}`)}`;
  const instances = [{ name: 'Large', summary: '', savedAt: 1, link }];
  writeFileSync(info.outputPath('work.json'), writeWorkFile({ instances, lessons: {}, preferences: {} }));

  await tab.open('#values=1,2');
  await openRecent(tab);
  await tab.driver.chooseFile('dialog input[type=file]', info.outputPath('work.json'));
  await tab.click(['button', 'Open', 'dialog']);
  await expect.poll(() => tab.address()).toMatch(/#v=1&view=explore$/);
  await typeFirstValue(tab, '7654321');
  const mayLeave = 'dispatchEvent(new Event("beforeunload", { cancelable: true }))';
  await expect.poll(() => tab.driver.evaluate(mayLeave)).toBe(true);
  await tab.driver.reload();
  await tab.expectText(FIRST_CELL, '7654321');
});
