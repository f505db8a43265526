import { expect, type Locator, type Page } from '@playwright/test';
import type { Answer, Exercise } from '../src/content/exercises';
import { moveText } from './content';

/** Enters an answer to a generated exercise that is still blank, with keys alone. */
export async function enterAnswer(page: Page, exercise: Exercise, answer: Answer) {
  const turn = page.getByRole('region', { name: 'Your turn' });
  const press = (control: Locator) => control.press('Space');
  const choose = (group: string, name: string) =>
    press(turn.getByRole('group', { name: group, exact: true }).getByRole('button', { name }));
  const fromMenu = async (opener: Locator, item: string | number) => {
    await opener.press('Enter');
    const items = page.getByRole('menuitem', typeof item === 'string' ? { name: item, exact: true } : {});
    await items.nth(typeof item === 'string' ? 0 : item).press('Enter');
    await page.getByRole('menu').waitFor({ state: 'detached' });
  };
  const { yes, moves = [], group = [], owners = [], values = [], weights = [] } = answer;
  if (yes !== undefined) await choose('Answers', yes ? 'Yes' : 'No');

  if (exercise.kind === 'construct' || exercise.kind === 'implies') {
    if (yes) return;
    const table = turn.getByRole('table');
    if (exercise.kind === 'implies')
      for (const [place, value] of [values.length, owners.length, ...weights].entries())
        await turn.getByRole('combobox').nth(place).selectOption(`${value}`);
    for (const [agent, row] of values.entries())
      for (const [good, value] of row.entries()) {
        const field = table.locator('tbody tr').nth(agent).getByRole('cell').nth(good).getByRole('textbox');
        if ((await field.count()) > 0) await field.fill(`${value}`);
      }
    for (const [good, owner] of owners.entries()) await fromMenu(table.getByRole('button').nth(good), owner);
    return;
  }

  const { agents, goods } = exercise.instance;
  const item = (good: number) => turn.getByRole('button', { name: new RegExp(`^${goods[good]} `) });
  if (answer.agent !== undefined) await choose('Who?', agents[answer.agent]);
  if (answer.other !== undefined) await choose('About whom?', agents[answer.other]);
  for (const other of group) await choose('Pool with', agents[other]);
  for (const move of moves) {
    if ('swap' in move) {
      const first = move.swap.indexOf(Math.min(...move.swap));
      const swap = [...move.swap.slice(first), ...move.swap.slice(0, first)];
      await fromMenu(
        turn.getByRole('button', { name: 'Swap bundles' }),
        moveText(exercise.instance, { swap }),
      );
    } else {
      await choose('Who takes?', agents[move[0]]);
      await press(item(move[1]));
    }
  }
  const members =
    exercise.kind === 'group' ? [exercise.agent, ...group].sort((a, b) => a - b) : [...agents.keys()];
  for (const [good, owner] of owners.entries()) {
    const held =
      exercise.kind === 'group' ? exercise.allocation.findIndex((bundle) => bundle.includes(good)) : -1;
    if (owner < 0 || owner === held) continue;
    if (exercise.kind === 'allocate')
      await press(page.getByRole('radio', { name: `${goods[good]} to ${agents[owner]}` }));
    else await fromMenu(item(good), members.indexOf(owner));
  }
}

/** The question, its controls and the whole picture show together, clear of the footer. */
export async function expectInOneView(page: Page) {
  const legend = page.getByText(/^Heights are/);
  await expect(page.getByRole('region', { name: 'Your turn' })).toBeInViewport({ ratio: 1 });
  await expect(legend).toBeInViewport();
  const isUncovered = await legend.evaluate((line) => {
    const { x, y, width, height } = line.getBoundingClientRect();
    return document.elementFromPoint(x + width / 2, y + height / 2) === line;
  });
  expect(isUncovered).toBe(true);
}
