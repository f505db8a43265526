import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { createInstance } from '../../engine';
import { openQuestions, refusal } from '../../testing/reading';
import { readInput } from '.';

const folder = new URL('../../testing/faults/', import.meta.url);
const sample = (name) => readFileSync(new URL(name, folder));
const expected = JSON.parse(sample('expected.json').toString());
const names = readdirSync(folder).filter((name) => name !== 'expected.json');

test.each(names.filter((name) => !expected[name].refusal))('%s gives the expected instance', async (name) => {
  const { agents, goods, values, notice, weights } = expected[name];
  const reading = await readInput(sample(name));
  expect(reading.instance).toEqual(
    createInstance(values, agents ?? undefined, goods ?? undefined, { weights }),
  );
  expect(openQuestions(reading)).toEqual([]);
  const notices = reading.assumptions.join('\n');
  if (notice) expect(notices).toContain(notice);
  if (weights) expect(notices).toContain('“Weight” was read as the agents’ entitlements');
});

// A refusal that names a flag is the command line's, and is tested there.
test.each(names.filter((name) => /^\w/.test(expected[name].refusal ?? '')))('%s is refused', async (name) => {
  expect((await refusal(sample(name))).message).toContain(expected[name].refusal);
});
