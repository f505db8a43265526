import { readFileSync } from 'node:fs';
import { expect, type Page } from '@playwright/test';
import { strToU8, zipSync } from 'fflate';
import type { ExerciseSpec } from '../src/content/homework/homework';
import { button, expectAccessible, expectNoSidewaysScroll, open, paste, PHONE, test } from './app';
import { exerciseFor, readHomeworkPlace, solutionOf } from './content';

const field = (page: Page, name: string) => page.getByRole('textbox', { name, exact: true });

function tasksOf(address: string) {
  const params = [...new URLSearchParams(address.split('#')[1])].filter(([key]) =>
    /^(id|title|e\d)$/.test(key),
  );
  return readHomeworkPlace(Object.fromEntries(params))?.homework.specs ?? [];
}

async function judgeRightly(page: Page, spec: ExerciseSpec, student: string) {
  const exercise = exerciseFor(spec, student);
  if (exercise.kind !== 'judge') throw new Error('This homework only judges allocations.');
  const { yes, agent, other } = solutionOf(exercise).answer;
  await button(page, yes ? 'Yes' : 'No').click();
  for (const [name, chosen] of [
    ['Who?', agent],
    ['About whom?', other],
  ] as const)
    if (chosen !== undefined)
      await page
        .getByRole('group', { name })
        .getByRole('button', { name: exercise.instance.agents[chosen] })
        .click();
}

async function saved(page: Page, name: string) {
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  return readFileSync(await download.path(), 'utf8');
}

test('a homework goes from the lecturer to three students and back', async ({ page, browser }) => {
  await open(page, '#values=8,5,1,3;4,6,2,7&agents=Uma,Vic&owners=2,2,1,2');
  await page.getByRole('link', { name: 'Practice' }).or(button(page, 'Practice')).first().click();
  await button(page, 'Homework').click();
  await expect(page.getByText('homework, not an examination')).toBeVisible();
  await button(page, 'Set a homework').click();
  await expect(page.getByRole('heading', { name: 'Homework', exact: true })).toBeFocused();
  await field(page, 'Title').pressSequentially('Week 3');
  await button(page, 'Add').click();
  await expect(page.getByRole('status').filter({ hasText: 'Added exercise 1: Judge' })).toBeAttached();
  await button(page, 'From Explore…').click();
  await button(page, 'Add the exercise').click();
  await expect(page.getByRole('region', { name: 'Preview' })).toContainText('Uma');
  await button(page, 'Get the link').click();
  await expect(page.getByRole('heading', { name: 'Week 3' })).toBeFocused();
  const address = await field(page, 'Link').inputValue();
  await button(page, 'Share').click();
  await expect(page.getByRole('dialog')).toContainText('This is the students’ link');
  await expect(page.getByRole('dialog').getByLabel('Link', { exact: true })).toHaveValue(address);
  await page.keyboard.press('Escape');
  const specs = tasksOf(address);

  const names = ['Ada', '=<b>Ben</b>', '0417'];
  const [ada, ben, chen] = await Promise.all(
    names.map(async (name) => {
      const phone = await (await browser.newContext({ ...PHONE, serviceWorkers: 'block' })).newPage();
      await phone.goto(address);
      await field(phone, 'Your name or student number').fill(name);
      await phone.keyboard.press('Enter');
      await judgeRightly(phone, specs[0], name);
      await button(phone, 'Next').click();
      await expect(phone.getByRole('heading', { name: '2. Judge an allocation' })).toBeFocused();
      return phone;
    }),
  );
  await judgeRightly(ada, specs[1], 'Ada');
  await ada.reload();
  await expect(button(ada, 'No')).toHaveAttribute('aria-pressed', 'true');
  await expect(ada.getByRole('status', { name: 'Feedback' })).toBeEmpty();
  await expectNoSidewaysScroll(ada);
  await button(ben, 'Yes').click();
  for (const phone of [ada, ben, chen]) await button(phone, 'Hand in').click();
  await expect(chen.getByText('You have answered 1 of 2.')).toBeVisible();
  await expectAccessible(chen);
  const file = await saved(ada, 'Save the file');
  const [bens, chens] = await Promise.all(
    [ben, chen].map((phone) => field(phone, 'Hand-in as text').inputValue()),
  );
  await Promise.all([ada, ben, chen].map((phone) => phone.context().close()));

  await page.goto('./#view=practice&part=homework');
  await button(page, 'Mark').click();
  const zip = zipSync({
    'Ada L_11_assignsubmission_file/ada.txt': strToU8(file),
    'Ben M_12_assignsubmission_onlinetext/onlinetext.html': strToU8(`<p>${bens.replaceAll('<', '&lt;')}</p>`),
    'Dara_13_assignsubmission_file/dara.txt': strToU8(file.slice(0, 40)),
  });
  const dataTransfer = await page.evaluateHandle(
    (bytes) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], 'all.zip'));
      return transfer;
    },
    [...zip],
  );
  await expect(button(page, 'Choose files')).toBeVisible();
  await page.dispatchEvent('main', 'drop', { dataTransfer });
  await paste(page, `Here is mine:\n${chens}\n${file}`);
  const rows = page.getByRole('table', { name: 'Marks' }).locator('tbody tr');
  await expect(rows).toHaveText(['=<b>Ben</b>Ben M, 121✓✗', '04171✓–', 'AdaAda L, 112✓✓']);
  await expect(page.getByRole('list', { name: 'To check' }).getByRole('listitem')).toHaveText([
    /^Damaged: all.zip\/Dara_13/,
    /^Repeated: Pasted text, line 3/,
  ]);
  await expect(page.getByRole('list', { name: /worst first/ })).toHaveText(
    /^2\..*1 right, 1 wrong, 1 unfinished1\./,
  );
  await expectAccessible(page);
  expect(await saved(page, 'Gradebook CSV')).toContain("\r\n'=<b>Ben</b>,Ben M,12,1,0,1,2,");
  await rows.first().getByRole('button').first().press('ArrowRight');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog')).toContainText('It is not EF1.');
  await expect(page.getByRole('dialog').getByRole('img', { name: /^At (Uma|Vic)’s values/ })).toBeVisible();
  await page.keyboard.press('Escape');

  await button(page, 'Choose').click();
  await field(page, 'Title').fill('Week 4');
  await expect(page.getByRole('status', { name: 'Changes' })).toContainText('This is now another homework');
  await button(page, 'Mark').click();
  await field(page, 'Pasted hand-ins').fill(chens);
  await button(page, 'Mark these lines').click();
  await page.getByRole('link', { name: 'Open “Week 3”, and add it there' }).click();
  await expect(rows).toHaveCount(3);

  await button(page, 'Print').click();
  expect((await saved(page, 'Save as LaTeX')).match(/Variant \d/g)).toHaveLength(4);
  await button(page, 'Preview and print').click();
  await expect(page.getByRole('dialog', { name: 'Papers' }).getByRole('heading', { level: 1 })).toHaveText([
    'Week 3Variant 1',
    'Week 3Variant 2',
    'Week 3: solutionsVariant 1',
    'Week 3: solutionsVariant 2',
  ]);
});
