import { expect, type Page } from '@playwright/test';
import { LESSONS } from '../src/content/lessons/course';
import { readLessonSettings } from '../src/formats/link/lesson';
import {
  button,
  cell,
  choose,
  evidence,
  expectAccessible,
  expectNoSidewaysScroll,
  open,
  PHONE,
  ratio,
  sentence,
  test,
  type,
} from './app';

const feedback = (page: Page) => page.getByRole('status', { name: 'Feedback' });
const explanation = (page: Page) => page.getByRole('status', { name: 'Explanation' });
const text = (page: Page) => page.getByRole('article');
const answer = (page: Page, name: string) =>
  page.getByRole('group', { name: 'Answers' }).getByRole('button', { name, exact: true });

async function openStage(page: Page, lesson: string, stage: number, more = '') {
  await page.goto(`./#v=1&view=lessons&lesson=${lesson}&stage=${stage}${more}`);
  await expect(page.getByRole('heading', { name: LESSONS[lesson].stages[stage - 1].title })).toBeVisible();
}

/** Goes through a lesson by Next, giving each wrong answer before the right one. */
async function walk(page: Page, lesson: string) {
  await openStage(page, lesson, 1);
  for (const [index, { title, write }] of LESSONS[lesson].stages.entries()) {
    await expect(page.getByRole('heading', { name: title })).toBeFocused();
    await expect(page).toHaveURL(new RegExp(`lesson=${lesson}&stage=${index + 1}$`));
    const { task } = write(readLessonSettings({}));
    await expect(explanation(page)).toBeEmpty();
    if (task?.kind === 'question') {
      for (const { label, right, objection } of task.options.toSorted(
        (a, b) => Number(a.right) - Number(b.right),
      )) {
        await answer(page, label).click();
        await expect(feedback(page)).toContainText(right ? 'Right.' : objection);
      }
    } else if (task) await button(page, 'Show me').click();
    if (task) await expect(explanation(page)).not.toBeEmpty();
    await expect(page.getByRole('button', { name: /checking$|undecided$|hidden$/ })).toHaveCount(0);
    await expect(page.getByRole('button', { name: /^Restore/ })).toHaveCount(0);
    await expectNoSidewaysScroll(page);
    const next = page.getByRole('navigation', { name: 'Lesson', exact: true }).getByRole('button').last();
    await expect(next).toBeInViewport();
    await next.click();
  }
}

for (const lesson of Object.keys(LESSONS)) {
  test(`every stage of ${lesson} can be done`, ({ page }) => walk(page, lesson));
}

test('the list leads into a lesson, and the browser’s Back skips parameter changes', async ({ page }) => {
  await open(page);
  await button(page, 'Lessons').click();
  await page.getByRole('link', { name: /Fair in every small group/ }).click();
  await button(page, 'Next').click();
  await page.getByRole('slider', { name: 'Size k' }).press('ArrowRight');
  await expect(page).toHaveURL(/stage=2&k=5$/);
  await expect(text(page)).toContainText('worth more than 8');
  await button(page, 'Next').click();
  await expect(page).toHaveURL(/stage=3&k=5$/);
  await page.goBack();
  await page.goBack();
  await expect(page).toHaveURL(/stage=1$/);
  await expect(page.getByRole('heading', { name: 'No pair can complain' })).toBeVisible();
});

test('a prediction is hidden until it is answered, and then follows the parameters', async ({ page }) => {
  await openStage(page, 'one-half', 3);
  await expect(button(page, 'GMMS hidden')).toBeVisible();
  await expect(page.getByRole('main')).not.toContainText('4/7');
  await answer(page, '7/4').click();
  await expect(ratio(page)).toContainText('4/7');
  await page.getByRole('slider', { name: 'Agents n' }).press('End');
  await expect(explanation(page)).toContainText('10/19');
  await expect(evidence(page)).toContainText('10/19');
  await button(page, 'Start over').click();
  await expect(page.getByRole('main')).not.toContainText('10/19');
});

test('the printed values of Appendix A swap', async ({ page }) => {
  await openStage(page, 'one-half', 5);
  await expect(ratio(page)).toContainText('4/7');
  await button(page, 'As printed').click();
  await expect(sentence(page)).toContainText('envy each other');
  await button(page, 'Play').click();
  await expect(sentence(page)).toContainText('Each takes the envied bundle', { timeout: 15_000 });
  await expect(button(page, 'GMMS holds')).toBeVisible();
});

test('verdicts wait for the pool to empty, so no ratio of 1 shows where none can be had', async ({
  page,
}) => {
  await openStage(page, 'may-not-exist', 1);
  await expect(button(page, 'GMMS hidden')).toBeVisible();
  await expect(page.getByRole('main')).toContainText('Hidden until every good is given out');
  await expect(ratio(page)).toContainText('?');
  await openStage(page, 'envy', 1);
  await expect(button(page, 'EF hidden')).toBeVisible();
  await button(page, 'Show me').click();
  await expect(button(page, 'EF holds')).toBeVisible();
});

test('the reader cuts by keyboard, and the engine judges each cut', async ({ page }) => {
  await openStage(page, 'maximin-share', 1);
  const put = (good: string, pile: number) =>
    page
      .getByRole('group', { name: `Pile for ${good}` })
      .getByRole('button', { name: `${pile}` })
      .press('Enter');
  for (const good of ['Piano', 'Desk', 'Clock']) await put(good, 1);
  for (const good of ['Sofa', 'Bike']) await put(good, 2);
  await expect(feedback(page)).toContainText('worth 13. A better cut exists');
  await put('Sofa', 1);
  for (const good of ['Desk', 'Clock']) await put(good, 2);
  await expect(feedback(page)).toContainText('worth 15. No cut does better');
});

test('the reader reaches a goal by moving a good', async ({ page }) => {
  await openStage(page, 'envy', 5);
  await expect(feedback(page)).toContainText('Not yet');
  await page
    .getByRole('region', { name: 'Envy graph and playback' })
    .getByRole('button', { name: /^Mug/ })
    .click();
  await page.getByRole('menuitem', { name: 'Ada' }).click();
  await expect(feedback(page)).toContainText('This allocation is EFX');
});

test('an edit of the grid withdraws the text, and the lesson’s values come back', async ({ page }) => {
  await openStage(page, 'envy', 3);
  await type(page, 0, 1, '40');
  await expect(text(page)).toContainText('no longer applies');
  await expect(text(page)).not.toContainText('Ada holds 7');
  await button(page, 'Restore the lesson’s values').click();
  await expect(cell(page, 0, 1)).toHaveText('6');
  await expect(text(page)).toContainText('Ada holds 7');
});

test('a stage and an example open in Explore, and the user’s work comes back', async ({ page }) => {
  await open(page, '#v=1&values=71,5;4,6');
  await button(page, 'Lessons').click();
  await page.getByRole('link', { name: /MMS is not enough/ }).click();
  await button(page, 'Open in Explore').click();
  await expect(ratio(page)).toContainText('1/2');
  await choose(page, 'Examples', /MMS exists, GMMS does not.*Gölz/);
  await expect(ratio(page)).toContainText('78/79');
  await button(page, 'Back to it').click();
  await expect(cell(page, 0, 0)).toHaveText('71');
});

test('a term opens the glossary at its entry', async ({ page }) => {
  await openStage(page, 'algorithm', 1);
  await text(page).getByRole('button', { name: 'unenvied' }).press('Enter');
  const entry = page.getByRole('dialog').locator('[aria-current]');
  await expect(entry).toContainText('No arrow of the envy graph points at her');
  await expect(entry).toBeInViewport();
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await expect(text(page).getByRole('button', { name: 'unenvied' })).toBeFocused();
  await choose(page, 'Menu', 'Glossary');
  await page.getByRole('searchbox').fill('leximin');
  await expect(page.getByRole('term')).toHaveText(['Leximin']);
});

test('an embedded stage shows that stage', async ({ page }) => {
  await openStage(page, 'envy', 2, '&layout=embed');
  await expect(cell(page, 0, 0)).toHaveText('10');
});

test('a parameter out of range is said, and no stage shows', async ({ page }) => {
  await page.goto('./#v=1&view=lessons&lesson=small-groups&stage=1&k=99');
  await expect(page.getByRole('alert')).toContainText('“99” is not a whole number from 4 to 7');
  await expect(text(page)).toHaveCount(0);
  await expect(page).toHaveURL(/k=99$/);
});

for (const [name, device] of Object.entries({ laptop: {}, phone: PHONE })) {
  test.describe(name, () => {
    test.use(device);
    test('each kind of stage is accessible', async ({ page }) => {
      test.slow();
      await page.goto('./#v=1&view=lessons');
      await expect(page.getByRole('link', { name: /The algorithm/ })).toBeVisible();
      await expectAccessible(page);
      await openStage(page, 'mms-is-not-enough', 2);
      await answer(page, '0').click();
      await expectAccessible(page);
      for (const [lesson, stage] of [
        ['maximin-share', 4],
        ['mms-is-not-enough', 4],
        ['small-groups', 3],
        ['scale', 2],
        ['one-half', 4],
      ] as const) {
        await openStage(page, lesson, stage);
        await button(page, 'Show me').click();
        await expect(page.getByRole('button', { name: /^Stop$|checking$|undecided$/ })).toHaveCount(0);
        await expectAccessible(page);
      }
    });
  });
}

test.describe('on a phone', () => {
  test.use(PHONE);
  test('a lesson can be done', ({ page }) => walk(page, 'maximin-share'));

  test('a move is judged at the picture, which leads on to the explanation', async ({ page }) => {
    await openStage(page, 'envy', 5);
    await button(page, 'Picture').tap();
    await page
      .getByRole('region', { name: 'Envy graph and playback' })
      .getByRole('button', { name: /^Mug/ })
      .tap();
    await page.getByRole('menuitem', { name: 'Ada' }).tap();
    await button(page, 'Read on').tap();
    await expect(explanation(page)).toBeInViewport({ ratio: 1 });
  });

  test('a question stays in sight at the picture, which leads back to its answers', async ({ page }) => {
    await openStage(page, 'algorithm', 3);
    await button(page, 'Picture').tap();
    await expect(page.getByText('How many will there be after the swap?').last()).toBeInViewport();
    await button(page, 'Answer').tap();
    await expect(page.getByRole('group', { name: 'Answers' })).toBeInViewport({ ratio: 1 });
  });

  test('once a chart is revealed, it is the picture', async ({ page }) => {
    await openStage(page, 'one-half', 4);
    await button(page, 'Show me').tap();
    await button(page, 'Picture').tap();
    await expect(page.getByRole('region', { name: 'Chart' })).toBeInViewport({ ratio: 0.95 });
  });

  test('the picture is one press away, and so is the text', async ({ page }) => {
    await openStage(page, 'algorithm', 2);
    await button(page, 'Picture').tap();
    await expect(sentence(page)).toBeInViewport();
    await button(page, 'Text').tap();
    await expect(page.getByRole('heading', { name: 'When everyone is envied' })).toBeInViewport();
  });
});

test.describe('at 200% zoom', () => {
  test.use({ viewport: { width: 683, height: 384 } });
  test('a lesson can be done', ({ page }) => walk(page, 'small-groups'));
});
