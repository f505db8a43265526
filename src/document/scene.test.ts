import { expect, test } from 'vitest';
import { runAlgorithm } from '../algorithms';
import { createInstance, finish, toValuations } from '../engine';
import { sceneAt } from '../explain/scene';
import { createDoc } from './document';
import { viewerOf } from './scene';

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
