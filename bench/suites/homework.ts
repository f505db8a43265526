import { strToU8, zipSync } from 'fflate';
import { EXERCISE_SETTINGS, LEVELS } from '../../src/content/exercises';
import { MAX_EXERCISES, type Homework } from '../../src/content/homework/homework';
import { countedHandIns, scoreOf } from '../../src/content/homework/marking';
import { createInstance, generateValues, indices, seededRandom } from '../../src/engine';
import { markUploads } from '../../src/formats/homework/collection';
import { writeGradebook } from '../../src/formats/homework/gradebook';
import { readUploads } from '../../src/formats/homework/uploads';
import { everyKind, handInLine } from '../../src/testing/homework';
import { timed } from '../clock';
import { formatTime, printTable } from '../report';

const STUDENTS = 300;

export const title = `${STUDENTS} hand-ins, from a zip to the gradebook`;

function timeToMark(homework: Homework): number {
  const files = indices(STUDENTS).map((student): [string, Uint8Array] => [
    `Student ${student}_${student}_assignsubmission_file/hand-in.txt`,
    strToU8(handInLine(homework, `Student ${student}`)),
  ]);
  const zip = zipSync(Object.fromEntries(files));
  const { value: rows, time } = timed(() => {
    const found = [...markUploads(homework, readUploads('all.zip', zip))];
    const counted = countedHandIns(found.filter((each) => 'outcomes' in each)).rows;
    writeGradebook(homework, counted);
    return counted;
  });
  if (rows.filter((row) => scoreOf(row) === homework.specs.length).length !== STUDENTS)
    throw new Error('Some right answers did not get their marks.');
  return time;
}

/** The most exercises, of the kind that is slowest to make. */
const SLOWEST: Homework = {
  title: '',
  specs: indices(MAX_EXERCISES).map((seed) => ({
    kind: 'group',
    level: 3,
    setting: 'weighted goods',
    seed,
    version: 1,
  })),
};

/** The largest instance that exercises take. Finding an allocation has a lower limit. */
function largestOwn(): Homework {
  const recipe = { distribution: 'uniform', agents: 5, goods: 10, top: 100, sameOrder: false } as const;
  const instance = createInstance(generateValues(recipe, seededRandom(1)));
  const allocation = [[0], [1, 2], [3, 4], [5, 6], [7, 8, 9]];
  const kinds = ['trace', 'judge', 'share', 'group'] as const;
  return {
    title: '',
    specs: kinds.map((kind) => ({ given: { kind, instance, allocation, notion: 'gmms' }, varies: true })),
  };
}

export function run(): void {
  printTable(
    ['One of each kind', ...LEVELS.map((level) => `Level ${level}`)],
    ...EXERCISE_SETTINGS.map((setting) => [
      setting,
      ...LEVELS.map((level) => formatTime(timeToMark(everyKind(level, setting)))),
    ]),
  );
  printTable(
    ['Homework', 'Time'],
    ['Twelve hard `group` exercises, weighted', formatTime(timeToMark(SLOWEST))],
    ['Four on an own instance of 5×10', formatTime(timeToMark(largestOwn()))],
  );
}
