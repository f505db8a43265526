import { APPROXIMATION_EXAMPLES } from './approximation';
import type { Example } from './example';
import { LITERATURE } from './literature';
import { PAPER_EXAMPLES } from './paper';
import { SETTING_EXAMPLES } from './settings';
import { ENVY_EXAMPLES, SCALE_EXAMPLES, SHARE_EXAMPLES } from './teaching';

const { efx, efl, ef1, tastes, piano, turns, smallFirst } = ENVY_EXAMPLES;
const { envyFree, oneMove, worthless, proportional, wasteful, dictator } = SCALE_EXAMPLES;

/** Every instance of the lessons, by what it shows. */
export const EXAMPLES: Readonly<Record<string, readonly Example[]>> = {
  'The paper': Object.values(PAPER_EXAMPLES),
  'Envy and shares': [tastes, piano, envyFree, oneMove, ...Object.values(SHARE_EXAMPLES)],
  'One notion but not another': [
    ef1,
    efl,
    efx,
    LITERATURE['efx-not-mms'],
    LITERATURE['pmms-not-mms'],
    worthless,
    proportional,
    wasteful,
    dictator,
  ],
  'Other algorithms': [
    turns,
    LITERATURE['round-robin'],
    smallFirst,
    LITERATURE['nash-not-efx'],
    ...Object.values(APPROXIMATION_EXAMPLES),
  ],
  'No fair allocation': [
    LITERATURE['no-mms-3x9'],
    LITERATURE['no-mms-3x12'],
    LITERATURE['no-mms-4x13'],
    LITERATURE['no-mms-4x11'],
    LITERATURE['mms-without-gmms'],
    LITERATURE['efx-or-pareto'],
  ],
  'Chores and other settings': Object.values(SETTING_EXAMPLES),
};

/** The topics with the examples that mention every word of the query, in a name, a line, a credit or the topic. */
export function searchExamples(query: string): [topic: string, examples: readonly Example[]][] {
  const words = folded(query).split(/\s+/);
  return Object.entries(EXAMPLES).flatMap(([topic, examples]) => {
    const found = examples.filter(({ name, shows, credit = '' }) =>
      words.every((word) => folded(`${topic} ${name} ${shows} ${credit}`).includes(word)),
    );
    return found.length > 0 ? [[topic, found]] : [];
  });
}

function folded(text: string): string {
  return text.normalize('NFD').replaceAll(/\p{M}/gu, '').toLowerCase();
}
