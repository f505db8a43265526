import { expect, test } from 'vitest';
import { cycleThrough, layerFault, packageFault } from './import-rules.mjs';

test('a cycle is found through any number of folders, at any depth', () => {
  const all = [
    ['ui/panels/graph/A.tsx', 'ui/panels/hands/b'],
    ['ui/panels/hands/deep/c.ts', 'ui/panels/grid/d'],
  ];
  expect(cycleThrough(['ui/panels/grid/e.ts', 'ui/panels/graph/f'], all)).toEqual(
    ['grid', 'graph', 'hands', 'grid'].map((name) => `ui/panels/${name}`),
  );
  expect(cycleThrough(['ui/panels/graph/e.ts', 'ui/panels/grid/f'], all)).toBeNull();
  expect(cycleThrough(['ui/panels/graph/e.ts', 'ui/panels/graph/f'], all)).toBeNull();
});

test('a folder and its own subfolder may not import each other', () => {
  expect(cycleThrough(['formats/a.ts', 'formats/link/b'], [['formats/link/c.ts', 'formats/d']])).toEqual([
    'formats/*',
    'formats/link',
    'formats/*',
  ]);
});

test('layers run one way, and reach the engine through its index', () => {
  expect(layerFault(['ui/kit/a.ts', 'engine/index'])).toBeNull();
  expect(layerFault(['ui/kit/a.ts', 'engine/model/value'])).toMatch(/index/);
  expect(layerFault(['engine/model/a.ts', 'content/words'])).toBe('engine may not import content.');
  expect(layerFault(['ui/kit/a.ts', 'worker/bridge'])).toBe('ui may not import worker.');
  expect(layerFault(['unlisted/a.ts', 'engine/index'])).not.toBeNull();
});

test('the engine uses no package, and only ui uses React', () => {
  expect(packageFault('engine/model/a.ts', 'fflate')).not.toBeNull();
  expect(packageFault('drawing/a.ts', 'react-dom/client')).not.toBeNull();
  expect(packageFault('library/a.ts', 'node:fs')).not.toBeNull();
  expect([packageFault('ui/a.tsx', 'react'), packageFault('formats/a.ts', 'fflate')]).toEqual([null, null]);
});

test('a rule may not import wording, though an explanation beside it may', () => {
  for (const wording of [
    'explain/words',
    'notions/ef1/explain',
    'notions/explanations',
    'notions/ef1/proofs',
  ]) {
    expect(layerFault(['algorithms/efl/rule.ts', wording])).toBe('A rule may not import wording.');
    expect(layerFault(['algorithms/efl/explain.ts', wording])).toBeNull();
  }
});
