import { expect, type Page } from '@playwright/test';
import { button, choose, expectAccessible, heading, PHONE, test } from './app';
import { LESSONS, readLessonSettings } from './content';

const feedback = (page: Page) => page.getByRole('status', { name: 'Feedback' });
const text = (page: Page) => page.getByRole('status', { name: 'Text' });
const picture = (page: Page) => page.getByRole('region', { name: 'Picture' });
const answer = (page: Page, name: string) =>
  page.getByRole('group', { name: 'Answers' }).getByRole('button', { name, exact: true });
const good = (page: Page, name: string) =>
  page.getByRole('group', { name: 'Goods' }).getByRole('button', { name });
const ticks = (page: Page) => page.getByRole('link', { name: /, done$/ });

async function openStage(page: Page, lesson: string, stage: number, more = '') {
  await page.goto(`./#v=1&view=lessons&lesson=${lesson}&stage=${stage}${more}`);
  await expect(
    page.getByRole('heading', { level: 3, name: LESSONS[lesson].stages[stage - 1].title }),
  ).toBeVisible();
}

/** Nothing scrolls, nothing is cut off, and the picture has room to be read. */
async function expectAllInView(page: Page) {
  const faults = () =>
    page.getByRole('article').evaluate((article) => {
      const [words, drawn] = ['[data-words]', '[aria-label=Picture]'].map((part) =>
        article.querySelector(part),
      );
      const scrolls = [
        document.documentElement,
        ...document.querySelectorAll('main, main > div'),
        article,
        words,
        drawn,
      ].some((part) => part.scrollHeight > part.clientHeight + 2 || part.scrollWidth > part.clientWidth + 2);
      const { bottom, right } = article.getBoundingClientRect();
      return {
        scrolls,
        cut: bottom > innerHeight + 1 || right > innerWidth + 1,
        cramped: drawn.clientHeight < 200,
        empty: drawn.childElementCount === 0,
      };
    });
  // A picture is drawn for its new room a frame after the words change.
  await expect.poll(faults, page.url()).toEqual({ scrolls: false, cut: false, cramped: false, empty: false });
}

/** Goes through a lesson by its main key, trying the wrong answer with the longest reply before the right one. */
async function walk(page: Page, lesson: string, more = '') {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await openStage(page, lesson, 1, more);
  const settings = readLessonSettings(Object.fromEntries(new URLSearchParams(more)));
  const plain = (marked: string) => marked.split(/[*[=+−]/)[0].trim();
  for (const { title, write } of LESSONS[lesson].stages) {
    await expect(page.getByRole('heading', { level: 3, name: title })).toBeFocused();
    for (const { text: words, task } of write(settings).screens) {
      await expect(text(page)).toContainText(plain(words));
      await expectAllInView(page);
      if (task?.kind === 'question') {
        const [wrong] = task.options
          .filter(({ right }) => !right)
          .toSorted((a, b) => b.objection.length - a.objection.length);
        await answer(page, wrong.label).press('Enter');
        await expect(feedback(page)).toContainText(wrong.objection);
        await expectAllInView(page);
        await answer(page, task.options.find(({ right }) => right).label).press('Enter');
      } else if (task) await page.keyboard.press('PageDown');
      if (task) {
        await expect(text(page)).toContainText(plain(task.explanation));
        await expectAllInView(page);
      }
      await page.keyboard.press('PageDown');
    }
  }
}

for (const [where, device, more] of [
  ['on a phone', { ...PHONE, viewport: { width: 390, height: 760 } }, ''],
  ['presented', { viewport: { width: 1024, height: 768 } }, '&layout=present'],
] as const) {
  test.describe(where, () => {
    test.use(device);
    test('every screen of the course has its words and its whole picture in view', async ({ page }) => {
      test.slow();
      for (const lesson of Object.keys(LESSONS)) await walk(page, lesson, more);
    });
    test('so has every screen at the far ends of the sliders', async ({ page }) => {
      await walk(page, 'small-groups', `${more}&k=7`);
      await walk(page, 'mms-is-not-enough', `${more}&n=10&big=200&epsilon=9`);
    });
  });
}

test('answers and ticks outlast a reload, and Show me earns none', async ({ page }) => {
  await openStage(page, 'envy', 3);
  await answer(page, 'Bike').click();
  await page.reload();
  await expect(answer(page, 'Bike')).toHaveAttribute('aria-pressed', 'true');
  await button(page, 'Show me').click();
  await expect(text(page)).toContainText('The answer: Piano');
  await expect(text(page)).toContainText('Show me earns no tick');
  await expect(text(page).getByRole('button', { name: 'Try again' })).toHaveCount(0);
  await expect(ticks(page)).toHaveCount(0);
  await button(page, 'Try again').click();
  await answer(page, 'Piano').click();
  await page.reload();
  await expect(text(page)).toContainText('Right: Piano');
  await expect(text(page)).toContainText('the tick comes with the lesson’s last stage');
  await expect(ticks(page)).toHaveCount(0);
  await openStage(page, 'envy', 4, '&screen=3');
  await answer(page, 'No').click();
  await expect(ticks(page)).toHaveCount(1);
  await page.getByRole('link', { name: 'All lessons' }).click();
  await expect(page.getByRole('link', { name: /^1 Envy/ })).toContainText('1 of 6 done');
  await expect(page.getByRole('link', { name: /^1 Envy/ })).toContainText('Stage 3: solved after Show me');
  await button(page, 'Continue: Envy').click();
  await expect(page).toHaveURL(/lesson=envy&stage=4&screen=3$/);
});

test('Next leads the keyboard to the question, and nothing gives its answer away', async ({ page }) => {
  await openStage(page, 'envy', 4, '&screen=2');
  await expect(heading(page, '1. Envy')).toBeVisible();
  await button(page, 'Next').press('Enter');
  await expect(text(page)).toContainText('Is it EFL?');
  for (const key of ['Enter', 'Tab']) await page.keyboard.press(key);
  await expect(page.getByRole('group', { name: 'Answers' }).getByRole('button').first()).toBeFocused();
  await openStage(page, 'envy', 2);
  await expect(picture(page).getByRole('img', { name: /envies/ })).toHaveAccessibleName('Ada envies Ben.');
});

test('the last stage gives its tick only for a first try, and has fresh numbers for another', async ({
  page,
}) => {
  const optionsOf = (round: string) =>
    LESSONS.scale.stages[4].write(readLessonSettings({ round })).screens[0].task.options;
  await openStage(page, 'scale', 5);
  for (const wanted of [false, true])
    await answer(page, optionsOf('1').find(({ right }) => right === wanted).label).click();
  await expect(page.getByRole('article')).toContainText('For the tick');
  await expect(ticks(page)).toHaveCount(0);
  await button(page, 'Again, on fresh numbers').click();
  await answer(page, optionsOf('2').find(({ right }) => right).label).click();
  await expect(ticks(page)).toHaveCount(1);
  await button(page, 'Next lesson').click();
  await expect(page).toHaveURL(/lesson=one-half&stage=1$/);
});

test('a slider travels along in the lesson, and the browser’s Back goes by whole stages', async ({
  page,
}) => {
  await openStage(page, 'mms-is-not-enough', 2, '&screen=2');
  await page.getByRole('slider', { name: 'People' }).press('ArrowRight');
  await expect(page).toHaveURL(/stage=2&screen=2&n=5$/);
  await button(page, 'Next').click();
  await expect(text(page)).toContainText('lets Eve choose');
  await page.goBack();
  await expect(page.getByRole('slider', { name: 'People' })).toHaveValue('5');
});

test('the reader splits by keyboard, each split is judged, and a half-made split is kept', async ({
  page,
}) => {
  await openStage(page, 'maximin-share', 1, '&screen=2');
  const move = async (name: string, pile: number) => {
    await good(page, name).press('Enter');
    await page.getByRole('menuitem', { name: `Pile ${pile}` }).press('Enter');
  };
  for (const [name, pile] of Object.entries({ Piano: 1, Desk: 1, Clock: 1, Sofa: 2, Bike: 2 }))
    await move(name, pile);
  await page.reload();
  await expect(feedback(page)).toContainText('worth 13. A better split exists');
  for (const [name, pile] of Object.entries({ Sofa: 1, Desk: 2, Clock: 2 })) await move(name, pile);
  await expect(text(page)).toContainText('You did it');
  await expect(text(page)).toBeFocused();
});

test('the reader reaches a goal by dragging a good to the other pile', async ({ page }) => {
  await openStage(page, 'envy', 5, '&screen=2');
  await expect(feedback(page)).toContainText('Not yet');
  await picture(page).locator('[data-block="4"]').dragTo(picture(page).locator('[data-block="1"]'));
  await expect(text(page)).toContainText('You did it');
  await expect(picture(page).getByRole('img')).toHaveAccessibleName(/Ada 11: .*Ben 12:/);
});

test('the arrows choose a good’s holder in the table, and Page Down still goes on', async ({ page }) => {
  await openStage(page, 'envy', 1, '&screen=4');
  await page.getByRole('radio', { name: 'Piano to Ada' }).press('ArrowRight');
  await expect(page.getByRole('radio', { name: 'Piano to Ben' })).toBeChecked();
  await page.keyboard.press('PageDown');
  await expect(text(page)).toContainText('Here is one way');
});

test('the reader plays the algorithm over the picker’s values, and a wrong move is explained', async ({
  page,
}) => {
  await openStage(page, 'algorithm', 1, '&screen=5');
  await button(page, 'Choose Ben').press('Enter');
  await expect(button(page, /^Sofa/)).toContainText(/Sofa9$/);
  await button(page, /^Sofa/).press('Enter');
  await expect(feedback(page)).toContainText('Ben must take a favourite');
  for (const name of [/^Piano/, 'Choose Ada', /^Bike/, 'Choose Chen', /^Desk/, 'Choose Dev', /^Sofa/])
    await button(page, name).press('Enter');
  await expect(ticks(page)).toHaveCount(1);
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

test('each kind of screen is accessible', async ({ page }) => {
  test.slow();
  await page.goto('./#v=1&view=lessons');
  await expect(page.getByRole('link', { name: /The algorithm/ })).toBeVisible();
  await expectAccessible(page);
  await page.setViewportSize(PHONE.viewport);
  for (const [lesson, stage, screen] of [
    ['envy', 1, 4],
    ['envy', 3, 1],
    ['maximin-share', 4, 2],
    ['mms-is-not-enough', 4, 2],
    ['scale', 4, 1],
    ['one-half', 2, 5],
  ] as const) {
    await openStage(page, lesson, stage, `&screen=${screen}`);
    await expectAccessible(page);
  }
});

test('at 200% zoom a question can still be reached and answered', async ({ page }) => {
  await page.setViewportSize({ width: 683, height: 384 });
  await openStage(page, 'envy', 3);
  await answer(page, 'Piano').click();
  await button(page, 'Next').click();
  await expect(page).toHaveURL(/stage=4$/);
});
