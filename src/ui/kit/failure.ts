import { messageOf } from '../../engine';
import { notify } from '../../state/notices';

/** For an action that fails after its click has returned, such as code that does not load. */
export function reportFailure(error: unknown): void {
  notify({
    kind: 'problem',
    text: `That did not work: ${messageOf(error)}. Your work is unharmed, and reloading may help.`,
  });
}
