import { strToU8, zipSync } from 'fflate';
import { EXERCISE_SETTINGS, LEVELS } from '../../src/content/exercises';
import type { Homework } from '../../src/content/homework/homework';
import { countedHandIns, scoreOf } from '../../src/content/homework/marking';
import { indices } from '../../src/engine';
import { markUploads } from '../../src/formats/homework/collection';
import { writeGradebook } from '../../src/formats/homework/gradebook';
import { readUploads } from '../../src/formats/homework/uploads';
import { everyKind, handInLine } from '../../src/testing/homework';
import { timed } from '../clock';
import { formatTime, printTable } from '../report';

const STUDENTS = 300;

export const title = `${STUDENTS} hand-ins of seven exercises, from a zip to the gradebook`;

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
  if (rows.filter((row) => scoreOf(row) === homework.tasks.length).length !== STUDENTS)
    throw new Error('Some right answers did not get their marks.');
  return time;
}

export function run(): void {
  printTable(
    ['Setting', ...LEVELS.map((level) => `Level ${level}`)],
    ...EXERCISE_SETTINGS.map((setting) => [
      setting,
      ...LEVELS.map((level) => formatTime(timeToMark(everyKind(level, setting)))),
    ]),
  );
}
