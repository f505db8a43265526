import type { Instance } from '../../../engine';
import { hasStandIns, STAND_IN_WARNING } from '../../../formats/write/escape-latex';
import { notify } from '../../../state/notices';

/** Goes with every download of LaTeX. */
export function warnOfStandIns(instance: Instance): void {
  if (hasStandIns(instance)) notify({ kind: 'problem', text: STAND_IN_WARNING });
}
