import { indices, modelOf, splitAbove, worstPile } from '../../../engine';
import type { ExerciseOf, Level, Request, Size } from '../model/exercise';
import { greedyCut } from '../model/greedy';
import { householdOf } from '../model/household';
import { draftValuations, drawRow, drawWeights, firstAccepted, plant, type Draw } from './drafts';

const SHARE_SIZES = {
  1: { agents: 2, goods: 5, top: 9 },
  2: { agents: 3, goods: 7, top: 12 },
  3: { agents: 3, goods: 9, top: 20 },
};

/** The greedy cut always misses the share. */
export function drawShare({ level, setting, dice }: Draw): ExerciseOf<'share'> {
  const frame = { ...SHARE_SIZES[level], setting };
  const [everyone, items] = [indices(frame.agents), indices(frame.goods)];
  return firstAccepted(() => {
    const [weights, row] = [drawWeights(dice, frame), drawRow(dice, frame)];
    const rows = everyone.map(() => row);
    const valuations = draftValuations(setting, rows, weights);
    const greedy = worstPile(valuations, 0, everyone, greedyCut(valuations, 0));
    if (!splitAbove(valuations, 0, everyone, items, greedy)) return null;
    return { kind: 'share', setting, instance: householdOf(setting, rows, weights), agent: 0 };
  });
}

/** What the agent's row meets, besides failing GMMS. At level 2 moving one item does not help, and at level 3 no pair does. */
const GROUPS: Record<Level, Size & Pick<Request, 'holds'>> = {
  1: { agents: 3, goods: 6, holds: ['ef1'] },
  2: { agents: 3, goods: 8, holds: ['efx', 'mms'] },
  3: { agents: 4, goods: 9, holds: ['efx', 'pmms'] },
};

export function drawGroup({ level, setting, dice }: Draw): ExerciseOf<'group'> {
  const { holds, ...size } = GROUPS[level];
  const frame = { ...size, setting, top: level === 3 && !modelOf(setting).weighted ? 12 : 9 };
  return { kind: 'group', setting, ...plant(dice, frame, { holds, fails: ['gmms'] }, ['ef1']) };
}
