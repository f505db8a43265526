import type { ReactElement } from 'react';
import { canPlay } from '../../../algorithms';
import { Segments } from '../../kit/Segments';
import { lazy } from '../../kit/lazy';
import { useIsWide } from '../../kit/measure';
import { switchMode } from '../hands/moves';
import { Pseudocode } from '../playback/Pseudocode';
import { Sentence } from '../playback/Sentence';
import { Transport } from '../playback/Transport';
import { useDoc, usePicture, useSetting, useWorkspace } from '../workspace';
import { GraphView } from './GraphView';
import { PictureMenu, PICTURES, RunLegend } from './PictureMenu';

const HandControls = lazy(() => import('../hands/HandControls'));
const PlayControls = lazy(() => import('../hands/PlayControls'));

const MODES = [
  { value: 'run', label: 'Watch' },
  { value: 'play', label: 'You choose' },
  { value: 'hand', label: 'By hand' },
] as const;

interface Props {
  /** Leaves out the switch between modes. */
  readonly plain?: boolean;
  /** The sentence for step 0. */
  readonly intro?: string;
  readonly className?: string;
}

/** The envy graph, with the controls of the document's mode. */
export function RunPanel({ plain, intro, className = '' }: Props): ReactElement {
  const workspace = useWorkspace();
  const mode = useDoc((doc) => doc.mode);
  const picture = usePicture();
  const setting = useSetting();
  const wide = useIsWide();
  return (
    <section
      aria-label="Envy graph and playback"
      className={`panel flex flex-col gap-2 p-2 wide:p-3 low-frame:gap-0 ${className}`}
    >
      <div className="flex items-center gap-1 wide:gap-2">
        <h2 data-landing className="sr-only">
          {PICTURES[picture].label}
        </h2>
        {wide && <PictureMenu className="mr-auto -ml-1 gap-1! px-2! text-[0.9375rem] font-semibold" />}
        {plain ? (
          !wide && <RunLegend className="grow pl-1 whitespace-normal!" />
        ) : (
          <Segments
            label="Mode"
            className="max-wide:grow max-wide:*:px-1.5"
            options={MODES.filter(({ value }) => value !== 'play' || canPlay(setting))}
            value={mode}
            onChange={(next) => switchMode(workspace, next)}
          />
        )}
        {!wide && <PictureMenu compact />}
      </div>
      <GraphView className="min-h-60 grow low-frame:min-h-40" />
      <div className="bottom-0 flex flex-col gap-1 bg-paper px-1 low-frame:sticky">
        {(wide || !plain) && <RunLegend className="-mt-2 text-center low-frame:hidden" />}
        {mode === 'run' && (
          <Sentence
            intro={intro}
            className="min-h-[4lh] low-frame:sm:min-h-[3lh] wide:min-h-[3lh] wide:text-[0.9375rem]"
          />
        )}
        {mode === 'run' && !wide && !plain && <Pseudocode currentOnly />}
        {mode === 'play' && <PlayControls />}
        {mode === 'hand' && <HandControls />}
        {mode !== 'hand' && <Transport />}
      </div>
    </section>
  );
}
