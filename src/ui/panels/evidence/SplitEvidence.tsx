import { RotateCcw, Scissors } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { trySplit } from '../../../document/edits';
import type { Share } from '../../../engine';
import { Viewpoint } from '../../../explain/viewpoint';
import type { ShareNotionKey } from '../../../notions';
import { shareEvidence } from '../../../notions/evidence';
import { Button } from '../../kit/Button';
import { useWorkspace } from '../workspace';
import { Piles } from './Piles';

interface Props {
  readonly subject: Viewpoint;
  readonly share: Share;
  readonly notion: ShareNotionKey;
  /** The groups among which this one is her best, if not the notion's own. */
  readonly among?: string;
}

/** A group's bundles, beside the split of the same goods that proves an agent's share. */
export function SplitEvidence({ subject, share, notion, among }: Props): ReactElement {
  const workspace = useWorkspace();
  const { say, allocation, agent, name, own } = subject;
  const [replays, setReplays] = useState(0);
  const { text, picture } = shareEvidence(subject, notion, share, among);
  const tryIt = (): void => {
    workspace.edit((doc) => trySplit(doc, allocation, agent, share));
    workspace.showEvidence(null);
  };
  return (
    <>
      <p role="status" className="finding">
        {text}
      </p>
      <Piles key={`${agent} ${share.group.join()} ${replays}`} picture={picture} />
      {picture.groups.length > 1 && (
        <p className="flex flex-wrap items-center gap-x-2 gap-y-1 text-xs text-muted print:hidden">
          <Button
            icon={RotateCcw}
            label={`Show the ${say.words.item}s move again`}
            className="text-ink motion-reduce:hidden"
            onClick={() => setReplays(replays + 1)}
          />
          {share.low > own && (
            <>
              <Button icon={Scissors} className="text-sm text-ink" onClick={tryIt}>
                Try this split
              </Button>
              <span className="flex-1 basis-32">
                {say.valuations.weights
                  ? 'Each gets the pile that was made for them.'
                  : `The others choose their piles first, and ${name} takes the last.`}
              </span>
            </>
          )}
        </p>
      )}
    </>
  );
}
