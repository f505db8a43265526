import { expect, test } from 'vitest';
import { runAlgorithm } from '../../algorithms';
import { OPENING } from '../../content/examples/opening';
import { createDoc } from '../../document/document';
import { createInstance, finish, indices, toValuations } from '../../engine';
import { sceneAt } from '../../explain/scene';
import { chooseSteps, maxPictures } from '../geometry/pictured-steps';
import { stillAt } from '../geometry/run-layout';
import { writeBeamer } from './beamer';
import { writeTikz } from './tikz';

function outcomeOf(instance) {
  return {
    doc: createDoc(instance),
    run: finish(runAlgorithm('efl', toValuations(instance), 'turns')),
  };
}

function scattered(agents, goods) {
  return createInstance(
    indices(agents).map((agent) => indices(goods).map((good) => (agent * 71 + good + 3) ** 3 % 101)),
  );
}

const opening = outcomeOf(OPENING);

test('every step is pictured while they fit, and always the first and the last', () => {
  expect(chooseSteps(opening, 200)).toEqual(indices(23));
  expect(chooseSteps(opening, 1)).toEqual([22]);
  for (let most = 2; most <= 23; most++) {
    const steps = chooseSteps(opening, most);
    expect([steps.length, new Set(steps).size, steps[0], steps.at(-1)]).toEqual([most, most, 0, 22]);
  }
  expect(chooseSteps(opening, 12)).toEqual(expect.arrayContaining([11, 12, 15, 16]));
});

test('TikZ draws each envy once, and marks the cycle', () => {
  const scene = sceneAt(opening, 11);
  const tex = writeTikz(scene);
  const envies = indices(4).flatMap((agent) =>
    indices(4)
      .filter((other) => scene.envy.envies(agent, other))
      .map((other) => `% ${agent + 1} envies ${other + 1}`),
  );
  expect(tex.match(/% \d envies \d/g)).toEqual(envies);
  expect(tex.match(/\\path\[on cycle\]/g)).toHaveLength(3);
});

test('a final figure has no pool, no room for one and no highlight', () => {
  const [during, final] = [21, Infinity].map((step) => writeTikz(stillAt(opening, step)));
  const lastFrame = writeBeamer(opening, {}).split('Step 22 of 22')[1];
  for (const mark of ['Pool', ', acting]']) {
    expect(during).toContain(mark);
    expect(final).not.toContain(mark);
    expect(lastFrame).not.toContain(mark);
  }
  const height = (tex) => Number(/papersize=\{.*,(.*)pt\}/.exec(tex)[1]);
  expect(height(final)).toBeLessThan(height(during));
  expect(writeTikz(stillAt(outcomeOf(scattered(20, 50)), Infinity))).not.toMatch(/Pool|fill\[lit\]/);
});

test('figures keep alike names apart, also those that differ in letters that pdflatex lacks', () => {
  const alike = ['Grandmother’s antique writing desk', 'Grandmother’s antique clock'];
  const instance = createInstance(
    [
      [2, 1, 1, 1],
      [1, 2, 1, 1],
    ],
    alike,
    [...alike, 'Item α', 'Item β'],
  );
  const tex = writeTikz(stillAt(outcomeOf(instance), 0));
  for (const label of [
    '{…writing desk}',
    '{…clock}',
    'bfseries …clock',
    'else Item g3',
    'else Item g4',
    'LaTeX Warning',
  ])
    expect(tex).toContain(label);
});

test('the TikZ matrix marks exactly the envious pairs', () => {
  const scene = sceneAt(outcomeOf(scattered(20, 50)), 30);
  const marked = (row) =>
    row.split('\\rlap').flatMap((layer) => {
      let column = 0;
      return [...layer.matchAll(/\\cells\{(\d+)\}\{(\d+)\}/g)].flatMap(([, skip, length]) => {
        column += Number(skip);
        return indices(Number(length)).map(() => column++);
      });
    });
  const rows = (writeTikz(scene).match(/\\pgftext.*/g) ?? []).map((row) => marked(row).sort((a, b) => a - b));
  expect(rows.flat().length).toBeGreaterThan(20);
  expect(rows).toEqual(
    indices(20).map((agent) => indices(20).filter((other) => scene.envy.envies(agent, other))),
  );
});

test('names stay text in the frames, and pdflatex gets stand-ins for other scripts', () => {
  const agents = ['\\input{x}', '50% & $_#', '王小明', 'שרה'];
  const tex = writeBeamer(outcomeOf({ ...OPENING, agents }), {});
  expect(tex).not.toMatch(/\\input|50%|[\u2068\u2069\u200b]/);
  expect(tex).toContain('\\textbackslash{}input\\{x\\} takes Piano');
  expect(tex).toContain('50\\% \\& \\$\\_\\#');
  expect(tex).toMatch(/\\ifdefined\\Umathchar .*王小明.*\\else Agent 3 takes Bike/);
  const bare = tex.replace(/\\[\\{}%]/g, '').replace(/%.*/g, '');
  expect(bare.split('{').length).toBe(bare.split('}').length);
});

test('a run of thousands of steps is abridged, and says so', () => {
  const docRun = outcomeOf(scattered(30, 1200));
  const tex = writeBeamer(docRun, {});
  const last = docRun.run.events.length;
  expect(last).toBeGreaterThan(2000);
  expect(tex.match(/\\begin\{frame\}\{Step/g)).toHaveLength(maxPictures(docRun.doc.instance));
  expect(tex).toContain(`Step ${last} of ${last}`);
  expect(tex).toContain(`${maxPictures(docRun.doc.instance)} pictures follow`);
});

test('an algorithm with its own picture has it in TikZ, with no arrows of envy', () => {
  const instance = createInstance(
    [
      [2, 2, 2, 2, 2],
      [1, 2, 2, 2, 2],
    ],
    ['A&B', '王'],
  );
  const run = finish(runAlgorithm('bag-filling', toValuations(instance), 'turns'));
  const docRun = { doc: { ...createDoc(instance), algorithm: 'bag-filling' }, run };
  const tex = writeTikz(stillAt(docRun, 3));
  for (const part of ['{Bag}', '{A\\&B', '\\bfseries 2.5}', '{g2: 2}', '\\else Agent 2\\fi'])
    expect(tex).toContain(part);
  expect(tex).not.toContain('envies');
  expect(writeBeamer(docRun, {}).match(/\{Bag\}/g)).toHaveLength(run.events.length + 1);
});

test('pdflatex prints the sign of a rounded value, and no question mark', () => {
  const instance = createInstance([
    ['123456789012345678901', '223456789012345678901', 3],
    [5, 2, 1],
  ]);
  const run = finish(runAlgorithm('bag-filling', toValuations(instance), 'turns'));
  const tex = writeTikz(stillAt({ doc: { ...createDoc(instance), algorithm: 'bag-filling' }, run }, 0));
  expect(tex).not.toContain('?');
  expect(tex).toContain('$\\approx$');
});
