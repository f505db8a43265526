import { expect, test } from 'vitest';
import { algorithmsFor, isSearch, runAlgorithm } from '../algorithms';
import { OPENING } from '../content/examples/opening';
import { createDoc } from '../document/document';
import { createInstance, finish, toValuations } from '../engine';
import { solveOnPage } from './solve-on-page';

const PAIR = createInstance(OPENING.values.slice(0, 2));

test.each(algorithmsFor(PAIR))(
  '%s gives its final run on the page, or leaves a search to a worker',
  (algorithm) => {
    const doc = { ...createDoc(PAIR), algorithm };
    const run = finish(runAlgorithm(algorithm, toValuations(PAIR), doc.ties));
    expect(solveOnPage(doc)?.run).toEqual(isSearch(algorithm) ? undefined : run);
  },
);
