import { expect, type Browser, type Page } from '@playwright/test';
import { button, expectAccessible, expectNoSidewaysScroll, PHONE, ratio, scan, test } from './app';

async function start(page: Page, kind: RegExp, items: string, who: RegExp) {
  await page.goto('./#view=practice&part=class');
  await button(page, kind).click();
  await page.getByLabel(/one on each line/).fill(items);
  await page.getByRole('radio', { name: who }).check();
  await button(page, 'Start').click();
}

async function spread(page: Page, name: string, points: Record<string, number>) {
  for (const [item, amount] of Object.entries(points))
    await page.getByRole('slider', { name: item }).fill(`${amount}`);
  await page.getByLabel('Your name').fill(name);
  await page.keyboard.press('Enter');
}

async function phoneAt(browser: Browser, address: string) {
  const page = await (await browser.newContext(PHONE)).newPage();
  await page.goto(address);
  return page;
}

const code = (page: Page) => page.getByRole('img', { name: 'QR code of the link' });
const rows = (page: Page) => page.getByRole('group', { name: 'Replies' }).locator('tbody tr');
const field = (page: Page, name: string) => page.getByRole('textbox', { name, exact: true });

test('a collection goes from the QR code to each student’s own view of the result', async ({
  page,
  browser,
  context,
}) => {
  await start(page, /^Chores/, 'Dishes\nFloors\nBins', /^A class/);
  const address = await scan(code(page));
  await button(page, 'Share').click();
  await expect(page.getByRole('dialog').getByLabel('Link', { exact: true })).toHaveValue(`${address}`);
  await page.keyboard.press('Escape');
  const students = await Promise.all([0, 1, 2].map(() => phoneAt(browser, address)));
  await expect(students[0].getByText('can see your name and your points')).toBeVisible();
  await students[0].getByRole('slider', { name: 'Dishes' }).fill('70');
  await students[0].reload();
  await expect(students[0].getByRole('slider', { name: 'Bins' })).toHaveValue('15');
  await expectAccessible(students[0]);
  await spread(students[0], 'Ada', {});
  await spread(students[1], '<b>Ben</b>', { Dishes: 10, Floors: 60 });
  await spread(students[2], 'Chen', { Bins: 80 });
  const [ada, ben] = await Promise.all(
    students.slice(0, 2).map((student) => field(student, 'Reply').inputValue()),
  );

  await field(page, 'The chat').fill(
    `Ada: ${ada} thanks!\nwhat is this?\nBen: ${ben}\nDev: ${ben.slice(0, -4)}`,
  );
  await expect(page.getByRole('status', { name: 'What was found' })).toContainText(
    'Line 4 (“Dev:”): the reply is garbled',
  );
  await (await context.newPage()).goto(await field(students[2], 'Reply as a link').inputValue());
  await page.getByLabel('Show the points').check();
  await expect(rows(page).locator('> :not(:has(select, button))')).toHaveText(
    'Ada 70 15 15 <b>Ben</b> 10 60 30 Chen 10 10 80'.split(' '),
  );
  await page.reload();
  await expectAccessible(page);
  await button(page, 'Divide').click();
  await expect(page.getByRole('heading', { name: 'Who gets what' })).toBeFocused();

  await students[0].goto(await scan(code(page)));
  await students[0].getByLabel('I am').selectOption('Ada');
  const own = students[0].getByRole('region', { name: 'Your bundle' });
  await expect(own).toContainText('You get Bins: 15 of your 100 points');
  await expect(button(students[0], 'EF holds: No envy')).toBeVisible();
  await button(students[0], 'MMS holds: No better split among everyone').tap();
  await expect(own).toContainText('into 3 piles costing at most 70 each');
  await expectNoSidewaysScroll(students[0]);
  await expectAccessible(students[0]);
  await Promise.all(students.map((student) => student.context().close()));
});

test('a household passes one phone round, unseen, and divides by its entitlements or in pairs', async ({
  page,
}) => {
  await page.setViewportSize(PHONE.viewport);
  await start(page, /^Things/, 'Piano, Sofa', /^A few people/);
  for (const name of ['Ada', 'Ben', 'Chen', 'Dev']) {
    await expect(page.getByRole('slider', { name: 'Piano' })).toHaveValue('50');
    await spread(page, name, { Piano: 83 });
    await expect(page.getByRole('main')).not.toContainText('83');
    if (name === 'Ben') await page.reload();
    else await button(page, name === 'Dev' ? 'Everyone has answered' : 'I am next').click();
  }
  await expect(rows(page).getByRole('rowheader')).toHaveText(['Ada', 'Ben', 'Chen', 'Dev']);
  await expect(page.getByRole('main')).not.toContainText('83');
  await expect(button(page, 'Divide')).toBeInViewport({ ratio: 1 });
  await page.getByLabel('Chen’s entitlement').selectOption('2');
  await button(page, 'Change the list').click();
  await expect(page.getByRole('textbox')).toHaveValue('Piano\nSofa');
  await button(page, 'Start').click();
  await expect(rows(page).getByRole('rowheader')).toHaveCount(4);
  await page.reload();
  await button(page, 'Divide').click();
  const result = page.getByRole('region', { name: 'Who gets what' });
  await expect(result.getByRole('listitem')).toHaveText(['EF fails', 'EF1 holds', 'MMS holds', 'GMMS holds']);
  await expect(result).toBeInViewport({ ratio: 1 });
  await button(page, 'Copy as text').click();
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()))
    .toMatch(/Chen \(entitlement 2\): Piano.*Nobody could do better/s);
  await page.getByLabel('I am').selectOption('Chen');
  await expect(page.getByText('with an entitlement of 2 out of 5')).toBeVisible();
  await button(page, 'Open in Explore').click();
  await expect(page).toHaveURL(/weights=2,1,1,1/);
  await expect(page).toHaveURL(/algorithm=gmms/);
  await expect(page).not.toHaveURL(/owners=/);

  await page.goBack();
  await page.setViewportSize({ width: 1366, height: 768 });
  await button(page, 'Back to the replies').click();
  await page.getByLabel('Chen’s entitlement').selectOption('1');
  await page.getByLabel('Among').selectOption('Pairs');
  await button(page, 'Divide').click();
  await page
    .getByRole('region', { name: 'Group 2' })
    .getByRole('button', { name: 'Open in Explore' })
    .click();
  await expect(ratio(page)).toContainText('1');
  await expect(page).toHaveURL(/values=83,17;83,17&/);
});
