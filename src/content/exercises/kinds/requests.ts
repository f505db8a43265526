// What `allocate`, `construct` and `implies` have in common: an allocation must meet some notions and fail others.

import { fromOwners, indices, modelOf, toOwners, toValuations } from '../../../engine';
import { vocabularyOf } from '../../../explain/vocabulary';
import { listOf } from '../../../explain/words';
import { complainer, evidenceOn } from '../model/complaints';
import type { Allocated, Answer, ExerciseSetting, Explanation, Mark, Request } from '../model/exercise';
import { householdOf } from '../model/household';
import type { ExerciseNotion } from '../model/syllabus';
import { allocationText, marked, nameOf, unfinished, unplaced } from '../model/wording';

/** "MMS and EF1 but not EFX". */
export function requestText({ holds, fails }: Request): string {
  const failed =
    fails.length > 1
      ? `neither ${fails.map(nameOf).join(' nor ')}`
      : fails.map((notion) => `not ${nameOf(notion)}`).join('');
  return [listOf(holds.map(nameOf), 'and', Infinity), failed].filter(Boolean).join(' but ');
}

function holdsIn({ instance, allocation }: Allocated, notion: ExerciseNotion): boolean {
  return complainer(notion, toValuations(instance), allocation) === undefined;
}

function finding(allocated: Allocated, notion: ExerciseNotion): Explanation {
  const { text, picture } = evidenceOn(notion, allocated);
  const opening = holdsIn(allocated, notion)
    ? `It is ${nameOf(notion)}: nobody can complain. For instance:`
    : `It is not ${nameOf(notion)}.`;
  return { text: `${opening} ${text}`, picture };
}

/** One step for each notion of the request. */
export function findings(allocated: Allocated, { holds, fails }: Request): Explanation[] {
  return [...holds, ...fails].map((notion) => finding(allocated, notion));
}

export function oneAnswer(table: Allocated, request: Request): Explanation[] {
  return [{ text: `Here is one answer. ${allocationText(table)}`, table }, ...findings(table, request)];
}

export function markRequest(allocated: Allocated, request: Request): Mark {
  const { holds, fails } = request;
  const missed =
    holds.find((notion) => !holdsIn(allocated, notion)) ?? fails.find((notion) => holdsIn(allocated, notion));
  if (missed)
    return marked(
      false,
      finding(allocated, missed),
      holds.includes(missed) ? '' : `Your allocation should fail ${nameOf(missed)}.`,
    );
  return marked(
    true,
    evidenceOn(fails.at(0) ?? holds[0], allocated),
    `Your allocation is ${requestText(request)}.`,
  );
}

/** Marks values and an allocation of the student's own. */
export function markExample(
  setting: ExerciseSetting,
  request: Request,
  { values, owners = [], weights }: Answer,
): Mark {
  const rows = values?.map((row) => row.filter((value) => value !== null));
  if (!rows || values?.some((row) => row.includes(null)))
    return unfinished(`Fill in every ${vocabularyOf(modelOf(setting)).value}.`);
  const instance = householdOf(setting, rows, weights);
  const missing = unplaced(instance, indices(instance.goods.length), owners);
  if (missing) return missing;
  const example = { instance, allocation: fromOwners(owners, rows.length) };
  return { ...markRequest(example, request), table: example };
}

export function answerWith({ instance, allocation }: Allocated): Answer {
  return {
    values: instance.values.map((row) => row.map(Number)),
    owners: toOwners(allocation, instance.goods.length),
  };
}
