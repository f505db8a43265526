import { expect, test } from 'vitest';
import { generateInstance, seededRandom, SETTINGS, toValuations } from '../engine';
import { packValues, unpackValues } from './packed-values';

test.each(SETTINGS)('%s reach a worker as they are', (setting) => {
  const recipe = { distribution: 'uniform', agents: 3, goods: 5, sameOrder: false, top: 100 } as const;
  const instance = generateInstance(recipe, setting, seededRandom(1));
  expect(unpackValues(structuredClone(packValues(instance)))).toEqual(toValuations(instance));
});
