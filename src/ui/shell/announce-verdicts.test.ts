import { expect, test, vi } from 'vitest';
import { ENVY_EXAMPLES } from '../../content/examples/teaching';
import { allocateByHand } from '../../document/edits';
import { userRun } from '../../document/scene';
import { finish, toValuations, type Allocation } from '../../engine';
import { checkFairness } from '../../notions';
import { app, mainWorkspace } from '../../state/app';
import { announce } from '../kit/announce';
import { announceVerdicts } from './announce-verdicts';

vi.hoisted(() => vi.stubGlobal('navigator', {}));
vi.mock('../kit/announce');

/** What is said when the results become those of this allocation. */
async function said(allocation: Allocation, status = 'done'): Promise<string> {
  const doc = allocateByHand(ENVY_EXAMPLES.tastes.doc, allocation);
  const checks = finish(checkFairness(toValuations(doc.instance), allocation));
  vi.mocked(announce).mockClear();
  mainWorkspace.results.setState({ docRun: { doc, run: userRun(doc) }, fresh: true, status, checks });
  await vi.dynamicImportSettled();
  return vi.mocked(announce).mock.calls.join();
}

test('verdicts are announced once they settle, but never one that Present hides', async () => {
  const greedy = [[0, 1, 2], []];
  const fair = [[1, 2], [0]];
  const stop = announceVerdicts();
  expect(await said(greedy, 'running')).toBe('');
  expect(await said(greedy)).toMatch(/GMMS.* now fail\. GMMS ratio 0\.$/);
  expect(await said(greedy)).toBe('No verdict changed.');
  expect(await said([[1], []])).toMatch(/^Unfinished: /);
  await said(greedy);
  app.setState({ layout: 'present' });
  mainWorkspace.view.setState({ hidden: ['gmms'] });
  expect(await said(fair)).toMatch(/^(?!.*GMMS).* now hold\.$/);
  expect(await said(fair)).toBe('');
  stop();
});
