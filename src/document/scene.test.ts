import { expect, test } from 'vitest';
import { createInstance, finish, runAlgorithm, toValuations } from '../engine';
import { createDoc } from './document';
import { sceneAt, viewerOf } from './scene';

test('the graph of a finished run is at each holder’s values, unless an agent is chosen', () => {
  const doc = createDoc(
    createInstance([
      [3, 1],
      [1, 2],
    ]),
  );
  const docRun = { doc, run: finish(runAlgorithm('efl', toValuations(doc.instance), 'turns')) };
  const viewer = (step, picture, chosen = null) =>
    viewerOf(sceneAt(docRun, step), { picture, viewer: chosen });
  expect(viewer(docRun.run.events.length - 1, 'graph')).toBe(1);
  expect(viewer(Infinity, 'graph')).toBeNull();
  expect(viewer(Infinity, 'graph', 0)).toBe(0);
  expect(viewer(Infinity, 'piles')).toBe(1);
});
