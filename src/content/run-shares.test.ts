import fc from 'fast-check';
import { expect, test } from 'vitest';
import { algorithmsFor } from '../algorithms';
import { algorithmText } from '../algorithms/explanations';
import { viewerOf } from '../document/scene';
import { createInstance, indices } from '../engine';
import { describePiles } from '../explain/piles';
import { sceneAt } from '../explain/scene';
import { anyIn } from '../testing/any-setting';
import { Facts } from './examples/facts';
import { householdDoc } from './examples/household';
import { stepAsPiles, stepSentence } from './run-steps';

function told(algorithm, values) {
  const { docRun, run } = new Facts({ ...householdDoc(values), algorithm });
  return indices(run.events.length + 1).map((step) => {
    const scene = sceneAt(docRun, step);
    return {
      line: algorithmText(algorithm).pseudocode[scene.event?.line]?.trim(),
      sentence: stepSentence(docRun, step),
      picture: describePiles(stepAsPiles(scene, viewerOf(scene, { picture: 'piles', viewer: null }))),
    };
  });
}

test('the cut is shown at the cutter’s values, and the choice at the chooser’s', () => {
  const [, cut, weighed] = told('cut-and-choose', [
    [5, 4, 2],
    [1, 2, 6],
  ]);
  expect(cut.sentence).toBe(
    'Ada cuts two piles, worth 5 and 6 to Ada. No cut makes the worse pile better, so 5 is Ada’s maximin share.',
  );
  expect(cut.picture).toContain(
    'Pile 1 5: Piano 5. Pile 2 6: Sofa 4 and Bike 2. Ben 0: nothing. Ada’s share 5.',
  );
  expect(weighed.sentence).toBe('Ben sees two piles, worth 1 and 8 to Ben. Pile 2 is the better.');
  expect(weighed.picture).toMatch(/^At Ben’s values.* half the total 4.5.$/);
});

test('the bag fills up to the target of the agent who will take it', () => {
  const [, target, short, full, taken, rest] = told('bag-filling', [
    [1, 1, 3, 3, 3, 3],
    [2, 2, 2, 2, 2, 2],
  ]);
  expect(target.sentence).toContain('1/4 of the pool as a target: 3.5 for Ada and 3 for Ben.');
  expect(short.sentence).toBe(
    'Piano goes into the bag, which meets no target: 1 against 3.5 for Ada and 2 against 3 for Ben.',
  );
  expect(full.sentence).toBe('Sofa goes into the bag, which now meets a target: 4 against 3 for Ben.');
  expect(full.picture).toMatch(
    /^At Ben’s values. Pool: Bike.* Bag 4: Piano 2 and Sofa 2. .* Ben’s target 3.$/,
  );
  expect(taken.picture).toContain('Bag 0: nothing. Ada 0: nothing. Ben 4: Piano 2 and Sofa 2.');
  expect(rest.sentence).toBe(
    'Ada is the last, and takes the rest: 4 goods worth 12, against a target of 3.5.',
  );
});

test('when the goods run out, the last sentence names those who get nothing', () => {
  const [, first, last] = told('bag-filling', [
    [5, 4],
    [5, 4],
    [5, 4],
    [5, 4],
  ]);
  expect(first.sentence).toMatch(/So Ada takes it and leaves\.$/);
  expect(last.sentence).toMatch(/So Ben takes it and leaves\. Nothing is left for Chen and Dev\.$/);
});

test('the rows are sorted, the ranks are picked, and each is traded for a good', () => {
  const steps = told('ordered', [
    [1, 5, 3],
    [6, 2, 4],
  ]);
  expect(steps[1].picture).toBe(
    'At each holder’s own values. Ada 9: Sofa 5, Bike 3 and Piano 1. Ben 12: Piano 6, Bike 4 and Sofa 2.',
  );
  expect(steps[3]).toMatchObject({
    line: 'she takes the best rank that is left',
    sentence: 'Ada takes rank 1, the best that is left, worth 5 to Ada. Ben now envies Ada.',
  });
  expect(steps.at(-2)).toMatchObject({
    line: 'its owner takes her best real good',
    sentence:
      'Ben trades rank 2, worth 4, for Piano, worth 6. Only 1 good is gone, so one of Ben’s best 2 had to be free.',
    picture: expect.stringContaining('Pool: Bike 4. Ada 2: Sofa 2. Ben 8: Piano 6 and Rank 3 2.'),
  });
});

test.each(['goods', 'chores', 'mixed'])(
  'every step has a line, a sentence and a picture for anyone, with %s',
  (kind) => {
    const property = fc.property(anyIn(kind, 3, 9), ({ units }) => {
      const rows = units.map((row) => row.map((value) => `${kind === 'chores' ? -value : value}`));
      const instance = createInstance(rows, undefined, undefined, { kind });
      for (const algorithm of algorithmsFor(instance).filter((key) => /cut|bag|ordered/.test(key))) {
        const { docRun, run } = new Facts({ ...householdDoc([[1]]), instance, algorithm });
        for (const { line } of run.events) expect(algorithmText(algorithm).pseudocode[line]).toBeDefined();
        const said = indices(run.events.length + 1).flatMap((step) => [
          stepSentence(docRun, step),
          ...[null, rows.length - 1].map((viewer) =>
            describePiles(stepAsPiles(sceneAt(docRun, step), viewer)),
          ),
        ]);
        expect(said.join(' ')).not.toMatch(kind === 'chores' ? /undefined|NaN|worth|good/ : /undefined|NaN/);
      }
    });
    fc.assert(property, { numRuns: 60 });
  },
);
