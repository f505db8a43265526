// What `allocate`, `construct` and `implies` have in common: an allocation must meet some notions and fail others.

import { fromOwners, indices, modelOf, toOwners, type Instance, type Owners } from '../../../engine';
import { vocabularyOf } from '../../../explain/vocabulary';
import { listOf } from '../../../explain/words';
import { evidenceOn, finding, holdsIn } from '../model/complaints';
import type { Allocated, Answer, ExerciseSetting, Explanation, Mark, Request } from '../model/exercise';
import { householdOf } from '../model/household';
import { allocationText, marked, nameOf, unfinished, unplaced } from '../model/wording';

/** "MMS and EF1 but not EFX". */
export function requestText({ holds, fails }: Request): string {
  const failed =
    fails.length > 1
      ? `neither ${fails.map(nameOf).join(' nor ')}`
      : fails.map((notion) => `not ${nameOf(notion)}`).join('');
  return [listOf(holds.map(nameOf), 'and', Infinity), failed].filter(Boolean).join(' but ');
}

/** One step for each notion of the request. */
export function findings(allocated: Allocated, { holds, fails }: Request): Explanation[] {
  return [...holds, ...fails].map((notion) => finding(allocated, notion));
}

export function oneAnswer(table: Allocated, request: Request): Explanation[] {
  return [{ text: `Here is one answer. ${allocationText(table)}`, table }, ...findings(table, request)];
}

function markRequest(allocated: Allocated, request: Request): Mark {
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

/** Marks an allocation of the student's own, and shows it in the table. */
export function markOwners(instance: Instance, request: Request, owners: Owners = []): Mark {
  const missing = unplaced(instance, indices(instance.goods.length), owners);
  if (missing) return missing;
  const table = { instance, allocation: fromOwners(owners, instance.agents.length) };
  return { ...markRequest(table, request), table };
}

/** The same with values of her own. */
export function markExample(
  setting: ExerciseSetting,
  request: Request,
  { values, owners, weights }: Answer,
): Mark {
  const rows = values?.map((row) => row.filter((value) => value !== null));
  if (!rows || values?.some((row) => row.includes(null)))
    return unfinished(`Fill in every ${vocabularyOf(modelOf(setting)).value}.`);
  return markOwners(householdOf(setting, rows, weights), request, owners);
}

export function answerWith({ instance, allocation }: Allocated): Answer {
  return {
    values: instance.values.map((row) => row.map(Number)),
    owners: toOwners(allocation, instance.goods.length),
  };
}
