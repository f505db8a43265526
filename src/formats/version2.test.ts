import { expect, test } from 'vitest';
import { read, solve } from '../library';
import { openQuestions } from '../testing/reading';
import samples from '../testing/version2/files.json';
import links from '../testing/version2/links.json';
import { readLink } from './link/read';
import { readInput } from './read';

test.each(
  samples.flatMap(({ setting, instance, files }) =>
    Object.entries(files).map(([format, text]) => ({ setting, format, text, instance })),
  ),
)('the $format file of $setting opens whole', async ({ text, instance }) => {
  const reading = await readInput(text);
  expect([reading.instance, reading.assumptions, openQuestions(reading)]).toEqual([instance, [], []]);
});

test.each(samples)('a report on $setting keeps every field of version 2', async ({ files, options }) => {
  const frozen = JSON.parse(files.report);
  // Any partition that proves the share will do, of any group that has it, and any better allocation.
  for (const check of Object.values(frozen.checks)) {
    for (const share of check.shares ?? []) share.partition = share.group = expect.any(Array);
    check.better &&= expect.any(Array);
  }
  expect(solve((await read(files.saved)).problem, options)).toMatchObject(frozen);
});

test.each(links)('a version 2 link opens whole: $name', async ({ hash, doc }) => {
  expect((await readLink(hash)).doc).toEqual(doc);
});
