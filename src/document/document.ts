import { defaultAlgorithm, type AlgorithmKey, type Choice, type TieRule } from '../algorithms';
import { settingOf, toOwners, type Allocation, type Instance, type Owners } from '../engine';
import type { Mode } from '../explain/scene';

/** Text in a cell that is not a value. The instance keeps the cell's last valid value. */
export interface Draft {
  readonly agent: number;
  /** Its column, which may lie past the goods: see `columnsOf`. */
  readonly good: number;
  readonly text: string;
  readonly problem: string;
}

/** Everything that the user makes, and so everything that undo restores. */
export interface Doc {
  readonly instance: Instance;
  readonly mode: Mode;
  readonly algorithm: AlgorithmKey;
  readonly ties: TieRule;
  /** The order of turns for the picking sequence, repeated. Without one, turns go by entitlement. */
  readonly sequence?: readonly number[];
  /** The user's own allocation. It is kept while an algorithm's is showing. */
  readonly owners: Owners | null;
  /** Empty unless the mode is 'play'. */
  readonly choices: readonly Choice[];
  readonly drafts: readonly Draft[];
  /** Which piece of work this is. Edits keep it and opening another changes it, so undo cannot mix two up. */
  readonly origin?: object;
}

/** With an allocation, that allocation is shown and judged; without, that of the setting's default algorithm. */
export function createDoc(instance: Instance, allocation?: Allocation | null): Doc {
  return {
    instance,
    mode: allocation ? 'hand' : 'run',
    algorithm: defaultAlgorithm(settingOf(instance)),
    ties: 'turns',
    owners: allocation ? toOwners(allocation, instance.goods.length) : null,
    choices: [],
    drafts: [],
  };
}
