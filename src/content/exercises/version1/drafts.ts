// This folder is frozen: a seed must give the same exercise in every release. A change goes in a new version beside it.
// It draws from its own lists, and asks the engine only what has one answer: whether a notion holds, what a share is,
// and the runs that links fix.

import {
  createValuations,
  fromOwners,
  indices,
  modelOf,
  randomBelow,
  seededRandom,
  type Allocation,
  type Valuations,
} from '../../../engine';
import { complains } from '../model/complaints';
import type { Allocated, ExerciseSetting, Level, Request, Size } from '../model/exercise';
import { householdOf } from '../model/household';

export class Dice {
  private readonly random: () => number;

  constructor(...seeds: readonly number[]) {
    this.random = seededRandom(...seeds);
  }

  between(min: number, max: number): number {
    return min + randomBelow(this.random, max - min + 1);
  }

  pick<T>(options: readonly T[]): T {
    return options[this.between(0, options.length - 1)];
  }

  shuffled<T>(items: readonly T[]): T[] {
    const left = [...items];
    return items.map(() => left.splice(this.between(0, left.length - 1), 1)[0]);
  }
}

/** Far more drafts than any request of the generator needs. */
const MAX_DRAFTS = 1e6;

export function firstAccepted<T>(draft: () => T | null | false): T {
  for (let count = 0; count < MAX_DRAFTS; count++) {
    const accepted = draft();
    if (accepted) return accepted;
  }
  throw new Error('The generator found no exercise.');
}

export interface Frame extends Size {
  readonly setting: ExerciseSetting;
  /** The largest value. */
  readonly top: number;
}

/** What each kind's generator starts from. */
export interface Draw {
  readonly level: Level;
  readonly setting: ExerciseSetting;
  /** Depends on the seed alone, and chooses what is asked. */
  readonly question: Dice;
  /** Depends on the variant too. */
  readonly dice: Dice;
}

export type Row = readonly number[];

/** Ones and twos, and a three between two agents, so that amounts per entitlement stay easy. Empty if all are equal. */
export function drawWeights(dice: Dice, { setting, agents }: Frame): number[] {
  if (!modelOf(setting).weighted) return [];
  const larger = agents === 2 ? dice.between(2, 3) : 2;
  return dice.shuffled(
    indices(agents).map((place) => (place === 0 ? larger : place === 1 ? 1 : dice.between(1, 2))),
  );
}

export function drawRow(dice: Dice, { goods, top }: Frame): number[] {
  return indices(goods).map(() => dice.between(1, top));
}

/** Rows that differ a little from a common one, so that the agents want the same things. */
export function drawAlikeRows(dice: Dice, frame: Frame): number[][] {
  const common = drawRow(dice, frame);
  return indices(frame.agents).map(() =>
    common.map((value) => dice.between(Math.max(1, value - 3), Math.min(frame.top, value + 3))),
  );
}

/** The valuations of a draft, without the cost of writing and reading an instance. */
export function draftValuations(
  setting: ExerciseSetting,
  rows: readonly Row[],
  weights: readonly number[],
): Valuations {
  const model = modelOf(setting);
  const scale = weights.reduce((product, weight) => product * weight, 1);
  const factor = model.inCosts ? -scale : scale;
  const scaled = (row: Row): bigint[] => row.map((value) => BigInt(value * factor));
  const first = scaled(rows[0]);
  return createValuations(model, {
    units: rows.map((row) => (row === rows[0] ? first : scaled(row))),
    scales: rows.map(() => BigInt(scale)),
    weights: weights.length > 0 ? weights.map(BigInt) : null,
    combinations: [],
  });
}

/** Everyone gets an item, and the rest go by chance, in proportion to the entitlements. */
function drawAllocation(dice: Dice, { agents, goods }: Frame, weights: readonly number[]): Allocation {
  const lots = indices(agents).flatMap((agent) => indices(weights[agent] ?? 1).fill(agent));
  return fromOwners(
    dice.shuffled(indices(goods).map((item) => (item < agents ? item : dice.pick(lots)))),
    agents,
  );
}

export interface Planted extends Allocated {
  /** The one for whom the request's notions fail. */
  readonly agent: number;
}

/** Rows drawn for one agent before the allocation is given up. */
const ROWS_PER_ALLOCATION = { subject: 6, other: 40 };

/**
 * An allocation, and values made for it. A notion holds if it holds for each agent's row, so rows are drawn one by one:
 * that of one agent meets `holds` and fails `fails`, and those of the others meet `others`.
 */
export function plant(dice: Dice, frame: Frame, request: Request, others = request.holds): Planted {
  const { setting, agents } = frame;
  return firstAccepted(() => {
    const weights = drawWeights(dice, frame);
    const allocation = drawAllocation(dice, frame, weights);
    const subject = dice.between(0, agents - 1);
    const rowFor = (agent: number, { holds, fails }: Request, maxRows: number): Row | null => {
      for (let count = 0; count < maxRows; count++) {
        const row = drawRow(dice, frame);
        const valuations = draftValuations(
          setting,
          allocation.map(() => row),
          weights,
        );
        const content = (notion: Request['holds'][number]): boolean =>
          !complains(notion, valuations, allocation, agent);
        // Without envy every notion holds, and that is the quickest to tell.
        if (fails.length > 0 && content('ef')) continue;
        if (holds.every(content) && !fails.some(content)) return row;
      }
      return null;
    };
    const first = rowFor(subject, request, ROWS_PER_ALLOCATION.subject);
    if (!first) return null;
    const rows: Row[] = [];
    for (const agent of indices(agents)) {
      const row =
        agent === subject ? first : rowFor(agent, { holds: others, fails: [] }, ROWS_PER_ALLOCATION.other);
      if (!row) return null;
      rows.push(row);
    }
    return { instance: householdOf(setting, rows, weights), allocation, agent: subject };
  });
}
