import { expect, test } from 'vitest';
import { readInput } from '../../../formats/read';
import { brief } from '../../../testing/reading';
import { withRole } from './role-changes';

const TABLE = 'Name,Town,Weight,x,y\nAda,Rome,7,1,2\nBen,Oslo,8,3,4';

test.each([
  ['column 4 skip', 'Ada,Ben | y | 2; 4'],
  ['column 4 skip, column 4 values', 'Ada,Ben | x,y | 1 2; 3 4'],
  ['column 3 values', 'Ada,Ben | Weight,x,y | 7 1 2; 8 3 4'],
  ['column 2 names', 'Rome,Oslo | x,y | 1 2; 3 4'],
  ['column 1 skip', '| x,y | 1 2; 3 4'],
  ['column 1 skip, column 1 names', 'Ada,Ben | x,y | 1 2; 3 4'],
  ['column 4 names, column 4 values, column 2 names', 'Rome,Oslo | x,y | 1 2; 3 4'],
  ['row 2 skip, row 2 values', 'Ada,Ben | x,y | 1 2; 3 4'],
  ['row 1 values, row 1 names', 'Ada,Ben | x,y | 1 2; 3 4'],
])('%s', async (steps, result) => {
  const read = (options) => readInput(TABLE, options).catch((error) => error.interpretation);
  let options = {};
  for (const step of steps.split(', ')) {
    const [axis, number, role] = step.split(' ');
    options = {
      ...options,
      ...withRole(options, (await read(options)).outline.roles, { axis, number: Number(number) }, role),
    };
    expect((await read(options)).outline.roles[axis].get(Number(number)) ?? 'skip').toBe(role);
  }
  expect(brief(await read(options))).toBe(result);
});
