import { at, InputError, quote, type Combination } from '../../engine';
import { readIndex } from '../parameter';

// "1+2:4,0;2+3:-1,0": each combination's goods, from 1, and then a value for each agent.

export function readCombinations(text: string, goodCount: number): Combination[] {
  return text.split(';').map((part, place) =>
    at(`combination ${place + 1}`, () => {
      const halves = part.split(':');
      if (halves.length !== 2)
        throw new InputError(`${quote(part)} is not a combination; write its goods and values like 1+2:4,0`);
      return {
        // Some programs turn a link's "+" into a space.
        goods: halves[0].split(/[+ ]/).map((good) => readIndex(good, goodCount)),
        values: halves[1].split(',').map((value) => value.trim()),
      };
    }),
  );
}

export function writeCombinations(
  combinations: readonly Combination[],
  writeValues: (values: readonly string[]) => string,
): string {
  return combinations
    .map(({ goods, values }) => `${goods.map((good) => good + 1).join('+')}:${writeValues(values)}`)
    .join(';');
}
