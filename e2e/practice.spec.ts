import { expect, type Page } from '@playwright/test';
import type { Recipe } from '../src/content/exercises';
import { button, expectAccessible, expectNoSidewaysScroll, PHONE, test } from './app';
import { enterAnswer, expectInOneView } from './exercises';
import { generateExercise, readPractice, solutionOf } from './content';

const feedback = (page: Page) => page.getByRole('status', { name: 'Feedback' });

function recipeIn(address: string): Recipe {
  const {
    view: _view,
    v: _version,
    ...params
  } = Object.fromEntries(new URLSearchParams(address.split('#')[1]));
  const { recipe } = readPractice(params);
  if (!recipe) throw new Error(`${address} is no exercise.`);
  return recipe;
}

/** Solves the exercise that the heading and the address agree on. */
async function solve(page: Page) {
  await expect(page).toHaveURL(/seed=/);
  const recipe = recipeIn(page.url());
  await expect(page.getByRole('navigation', { name: 'Exercises' })).toContainText(
    `${recipe.setting}, no. ${recipe.seed}`,
  );
  const exercise = generateExercise(recipe);
  await enterAnswer(page, exercise, solutionOf(exercise).answer);
  await expectNoSidewaysScroll(page);
  if (['share', 'group', 'allocate'].includes(recipe.kind)) await expectInOneView(page);
  await button(page, 'Check').press('Enter');
  await expect(feedback(page)).toContainText('Right.');
}

test.describe('on a phone', () => {
  test.use(PHONE);

  test('each kind can be solved with keys alone', async ({ page }) => {
    for (const exercise of [
      'trace&level=3&seed=1',
      'judge&level=2&seed=2&setting=chores',
      'share&seed=3&setting=weighted-goods',
      'group&level=3&seed=4',
      'allocate&level=3&seed=5&setting=weighted-goods',
      'construct&seed=6',
      'implies&seed=4&setting=weighted-chores',
    ]) {
      await page.goto(`./#view=practice&exercise=${exercise}`);
      await solve(page);
    }
  });

  test('a wrong answer gets its picture, then a hint, then the solution, and earns nothing', async ({
    page,
  }) => {
    await page.goto('./#view=practice&exercise=allocate&seed=1&level=2');
    await button(page, 'Check').click();
    await expect(feedback(page)).toContainText('still need a place');
    await enterAnswer(page, generateExercise(recipeIn(page.url())), { owners: [1, 1, 1, 1, 1, 1] });
    await page.reload();
    await button(page, 'Check').click();
    await expect(feedback(page)).toContainText(/^Not quite\..*Ada holds 0/);
    await expect(feedback(page)).toBeInViewport({ ratio: 1 });
    await expect(page.getByText(/^Heights are Ada’s values/)).toBeInViewport();
    await expect(page.getByRole('columnheader').first()).toBeInViewport({ ratio: 1 });
    await expectAccessible(page);
    await page.getByRole('group', { name: 'Seen by' }).getByRole('button', { name: 'Ben' }).click();
    await expect(page.getByText(/^Heights are Ben’s values/)).toBeVisible();
    await button(page, 'Hint').press('Enter');
    await expect(feedback(page)).toContainText('Hint. One answer gives');
    await page.keyboard.press('Enter');
    await expect(feedback(page)).toContainText('Solution. Here is one answer.');
    await button(page, 'Next step').click();
    await expect(feedback(page)).toContainText('nobody can complain');
    await page.reload();
    await solve(page);
    await expect(page.getByRole('img', { name: '0 of 3 right at the first try' })).toBeVisible();
  });
});

test('a lesson leads to exercises, three right answers master the level, and the record is kept', async ({
  page,
}) => {
  await page.goto('./#view=lessons&lesson=envy');
  await page.getByRole('navigation', { name: 'Stages' }).getByRole('link').last().click();
  await button(page, 'Show me').click();
  await button(page, 'Practise').click();
  await expect(page.getByRole('heading', { name: 'Judge an allocation' })).toBeFocused();
  for (let round = 1; round <= 3; round++) {
    await solve(page);
    const address = page.url();
    if (round === 3) break;
    await page.keyboard.press('Enter');
    await expect(page).not.toHaveURL(address);
  }
  await expect(feedback(page)).toContainText('You have mastered this level');
  await page.getByRole('link', { name: 'All exercises' }).click();
  await expect(page.getByRole('heading', { name: 'Exercises that never run out' })).toBeFocused();
  await page.reload();
  await expect(page.getByText('1 of 21 levels mastered')).toBeVisible();
  await expect(page.getByRole('button', { name: /^Judge an allocation, +Easy mastered$/ })).toBeVisible();
  await expectAccessible(page);
  await button(page, /^Try next: Trace an algorithm/).click();
  await expect(page).toHaveURL(/exercise=trace&level=1/);
});
