import { readFileSync } from 'node:fs';

/** Instances labelled by exhaustive search, one JSON object a line. */
export function readCases(
  name: 'small' | 'paper' | 'literature' | 'settings' | 'settings-known' | 'optional-notions',
) {
  return readFileSync(new URL(`cases/${name}.jsonl`, import.meta.url), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}
