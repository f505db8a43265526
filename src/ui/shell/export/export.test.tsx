import { expect, test } from 'vitest';
import { exported, open } from '../../../testing/app';

test('the instance and its report export', async () => {
  await open();
  expect((await exported(/^CSV/)).text).toContain('Ada,8,6,8,8,5,6,4,1,2');
  expect(JSON.parse((await exported(/^Report/)).text)).toMatchObject({
    version: 1,
    checks: { gmms: { holds: false, ratio: '12/13' } },
  });
});

test('the run exports as Beamer frames with its sentences and verdicts', async () => {
  await open();
  const { text } = await exported('Beamer frames');
  expect(text.match(/\\begin\{frame\}\{Step \d+ of 22\}/g)).toHaveLength(23);
  expect(text).toContain('Ada takes Piano, worth 8 to Ada');
  expect(text).toMatch(/GMMS & .* & fails & 12\/13/);
});
