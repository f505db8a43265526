import { expect, test } from '@playwright/test';
import { button, open } from './app';

test('cut and choose is offered to two agents, is drawn as piles, and gives way to a third', async ({
  page,
}) => {
  await open(page, '#values=5,4,2;1,2,6&agents=Ada,Ben&algorithm=cut-and-choose&step=1');
  const algorithm = page.getByRole('combobox', { name: 'Algorithm' });
  await expect(page.getByRole('status', { name: 'This step' })).toContainText(
    'Ada cuts two piles, worth 5 and 6',
  );
  await expect(page.getByRole('img', { name: /Pile 1 5: g1 5/ })).toBeVisible();
  await button(page, 'Export').click();
  const download = page.waitForEvent('download');
  await page.getByRole('menuitem', { name: 'TikZ' }).click();
  expect((await download).suggestedFilename()).toBe('cut-and-choose-step-1.tex');
  await page.getByRole('button', { name: /^(Add )?agent$/i }).click();
  await expect(algorithm).toHaveValue('efl');
  await expect(algorithm.getByRole('option', { name: 'Cut and choose' })).toHaveCount(0);
  await expect(page.getByRole('heading', { name: 'Envy graph' })).toBeVisible();
  await expect(page).toHaveURL(/algorithm=efl/);

  await open(page, '#values=5,4,2;1,2,6&algorithm=cut-and-choose');
  await expect(algorithm).toHaveValue('cut-and-choose');
  await button(page, 'Generate').click();
  await page.getByRole('dialog').getByLabel('Agents').fill('3');
  await page.getByRole('dialog').getByRole('button', { name: 'Generate' }).click();
  await expect(page).toHaveURL(/algorithm=efl/);
});
