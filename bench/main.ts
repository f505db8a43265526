import { cpus } from 'node:os';
import type { Suite } from './suite';
import { browser } from './suites/browser';
import { digits } from './suites/digits';
import { efl } from './suites/efl';
import { experiment } from './suites/experiment';
import { fresh } from './suites/fresh';
import { gmmsSearch } from './suites/gmms-search';
import { limits } from './suites/limits';
import { longPiles } from './suites/long-piles';
import { peers } from './suites/peers';
import { ratio } from './suites/ratio';
import { shares } from './suites/shares';
import { welfare } from './suites/welfare';

const SUITES: Record<string, Suite> = {
  shares,
  fresh,
  peers,
  digits,
  'long-piles': longPiles,
  ratio,
  limits,
  efl,
  experiment,
  browser,
  'gmms-search': gmmsSearch,
  welfare,
};

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !Object.hasOwn(SUITES, name));
if (unknown) {
  console.error(`There is no suite "${unknown}". Choose from: ${Object.keys(SUITES).join(', ')}.`);
  process.exit(1);
}

console.log(`Node ${process.versions.node} on ${cpus()[0].model.trim()}, ${cpus().length} cores`);
for (const name of asked.length > 0 ? asked : Object.keys(SUITES)) {
  console.log(`\n## ${name}: ${SUITES[name].title}\n`);
  await SUITES[name].run();
}
