import { expect, type Page } from '@playwright/test';
import { button, choose, evidence, expectAccessible, open, PHONE, ratio, sentence, test, type } from './app';

const proof = (page: Page) => page.getByRole('region', { name: 'Proof' });
const piles = (page: Page) => page.locator('[data-piles]');

/** The pile over which each good is drawn, whatever the page believes. */
function drawnPiles(page: Page) {
  return piles(page).evaluate((svg) => {
    const columns = [...svg.querySelectorAll('[data-pile] > rect')].map((column) =>
      column.getBoundingClientRect(),
    );
    return [...svg.querySelectorAll('[data-block] > rect:first-of-type')].map((block) => {
      const { left, right, bottom } = block.getBoundingClientRect();
      return columns.findIndex((box) => left >= box.left && right <= box.right && bottom > box.top);
    });
  });
}

for (const [name, device] of Object.entries({ laptop: {}, phone: PHONE })) {
  test.describe(name, () => {
    test.use(device);
    test('a newcomer is led from the story to Chen’s complaint and the lessons, once', async ({ page }) => {
      await page.goto('./');
      await expect(page.getByRole('region', { name: 'Welcome' })).toContainText('Four flatmates');
      await expect(page.locator('[data-notion], [data-ratio]')).toHaveCount(0);
      await button(page, 'Watch them divide').press('Enter');
      await expect(button(page, 'Pause')).toBeVisible();
      await button(page, 'Skip to the end').press('Enter');
      await button(page, 'Is this fair?').press('Enter');
      await expect(page.getByRole('heading', { name: 'Chen does not think it is fair' })).toBeFocused();
      await expect(page.getByRole('region', { name: 'Complaint' })).toContainText(
        'Even if I choose last, I get 13',
      );
      await expectAccessible(page);
      await button(page, 'Start the lessons').click();
      await expect(page.getByRole('link', { name: /I cut, you choose/ })).toBeVisible();
      await page.goto('./');
      await expect(ratio(page)).toContainText('12/13');
    });
  });
}

test('the run as piles lands right after interrupted steps', async ({ page }) => {
  await open(page);
  await choose(page, /^Envy graph: change/, 'Piles');
  for (const key of ['s', 'ArrowRight', 'Home', 'End', 'ArrowLeft', 'ArrowLeft'])
    await page.keyboard.press(key);
  await expect.poll(() => drawnPiles(page)).toEqual([2, 3, 1, 0, 1, 0, 3, -1, 0]);
  await expect(piles(page)).toHaveAccessibleName(/^At Ada’s values\. Pool: Vase 1\..* Ada holds 16\.$/);
  await expect(page).toHaveURL(/picture=piles/);
  await expectAccessible(page);
});

test('evidence opened in mid-run says so, and its goods travel to the better split', async ({ page }) => {
  await open(page);
  await button(page, 'Next swap').click();
  await page.locator('[data-notion=gmms]').click();
  await expect(evidence(page).getByRole('note')).toHaveText('This is the run’s final result, not step 11.');
  const gap = () =>
    evidence(page)
      .locator('[data-block="0"]')
      .evaluateAll(([held, split]) => split.getBoundingClientRect().x - held.getBoundingClientRect().x);
  await expect.poll(gap).toBeGreaterThan(200);
  await button(page, 'Show the goods move again').click();
  expect(await gap()).toBeLessThan(200);
  await expect.poll(gap).toBeGreaterThan(200);
});

test('a proof plays from the guarantee, on the reader’s choice, with a link, a clicker and edits', async ({
  page,
}) => {
  await open(page);
  await button(page, 'Why does the guarantee hold?').press('Enter');
  await expect(proof(page)).toBeVisible();
  await page.keyboard.press('End');
  await expect(sentence(page)).toContainText('That is EFL');
  await button(page, /^See also: EFL gives half/).click();
  await proof(page).getByLabel('Seen by').selectOption('Ben');
  await proof(page).getByRole('group', { name: 'Pooling with' }).getByRole('button', { name: 'Dev' }).click();
  await button(page, 'Next step').click();
  await expect(page).toHaveURL(/proof=half&agent=2&others=1,3&proofstep=1$/);
  await page.reload();
  await expect(sentence(page)).toContainText('neither part beats what Ben holds');
  await expectAccessible(page);
  await type(page, 1, 2, '9');
  await expect(piles(page)).toHaveAccessibleName(/At Ben’s values.*Bike 9/);
  await button(page, 'Present').click();
  await expect(proof(page)).toBeVisible();
  await page.keyboard.press('PageDown');
  await expect(page).toHaveURL(/proofstep=2/);
  await page.keyboard.press('Escape');
  await expect(proof(page)).toHaveCount(0);
  await expect(button(page, 'Stop presenting')).toBeVisible();
});
