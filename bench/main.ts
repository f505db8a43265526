import { cpus } from 'node:os';
import { compareSuite, OPTIONS, SUITE_NAMES } from './baseline';
import * as browser from './suites/browser';
import * as census from './suites/census';
import * as chores from './suites/chores';
import * as digits from './suites/digits';
import * as edit from './suites/edit';
import * as efl from './suites/efl';
import * as exercises from './suites/exercises';
import * as experiment from './suites/experiment';
import * as firstVisit from './suites/first-visit';
import * as fresh from './suites/fresh';
import * as gmmsSearch from './suites/gmms-search';
import * as homework from './suites/homework';
import * as largeRatio from './suites/large-ratio';
import * as limits from './suites/limits';
import * as longPiles from './suites/long-piles';
import * as opening from './suites/opening';
import * as pauses from './suites/pauses';
import * as peers from './suites/peers';
import * as ratio from './suites/ratio';
import * as settings from './suites/settings';
import * as shares from './suites/shares';
import * as sixDigits from './suites/six-digits';
import * as welfare from './suites/welfare';

/** These drive the baseline's app themselves, in the same browser as today's. */
const BROWSER_SUITES = { browser, edit, 'first-visit': firstVisit, pauses, opening };

/** A suite's `run` prints its tables, and throws if an answer is wrong. */
const SUITES: Record<string, { readonly title: string; readonly run: () => void | Promise<void> }> = {
  shares,
  fresh,
  peers,
  chores,
  'six-digits': sixDigits,
  digits,
  'long-piles': longPiles,
  ratio,
  'large-ratio': largeRatio,
  limits,
  efl,
  experiment,
  'gmms-search': gmmsSearch,
  welfare,
  settings,
  census,
  exercises,
  homework,
  ...BROWSER_SUITES,
};

const unknown = SUITE_NAMES.find((name) => !Object.hasOwn(SUITES, name));
if (unknown) {
  console.error(`There is no suite "${unknown}". Choose from: ${Object.keys(SUITES).join(', ')}.`);
  process.exit(1);
}

console.log(`Node ${process.versions.node} on ${cpus()[0].model.trim()}, ${cpus().length} cores`);
for (const name of SUITE_NAMES.length > 0 ? SUITE_NAMES : Object.keys(SUITES)) {
  console.log(`\n## ${name}: ${SUITES[name].title}\n`);
  if (OPTIONS.baseline && !(name in BROWSER_SUITES)) await compareSuite(name, OPTIONS.baseline);
  else await SUITES[name].run();
}
