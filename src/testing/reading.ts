import { expect } from 'vitest';
import { readInput } from '../formats/read';

export const openQuestions = (reading) => reading.ambiguities.filter(({ settled }) => !settled);

export const refusal = (input, options?) =>
  readInput(input, options).then(
    () => expect.unreachable('the input was accepted'),
    (error) => error,
  );

/** "Ada,Ben | x,y | 1 2; 3 4", with nothing for default names. */
export function brief({ instance: { agents, goods, values } }) {
  const names = (list, first) => (list[0] === first ? '' : list.join(','));
  const rows = values.map((row) => row.join(' ')).join('; ');
  return [names(agents, 'Agent 1'), names(goods, 'g1'), rows].join(' | ').trim();
}
