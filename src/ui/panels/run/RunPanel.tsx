import type { ReactElement } from 'react';
import { useIsWide } from '../../kit/measure';
import { Segments } from '../../kit/Segments';
import { HandControls } from '../hands/HandControls';
import { switchMode } from '../hands/moves';
import { PlayControls } from '../hands/PlayControls';
import { Pseudocode } from '../playback/Pseudocode';
import { Sentence } from '../playback/Sentence';
import { Transport } from '../playback/Transport';
import { useDoc, useView, useWorkspace } from '../workspace';
import { GraphView } from './GraphView';
import { PictureControls } from './PictureControls';

const MODES = [
  { value: 'run', label: 'Watch' },
  { value: 'play', label: 'You choose' },
  { value: 'hand', label: 'By hand' },
] as const;

const LEGENDS = { graph: 'A → B means A envies B', piles: 'A pile above the line is envied' };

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
  const picture = useView((view) => view.picture);
  const wide = useIsWide();
  return (
    <section
      aria-label="Envy graph and playback"
      className={`panel flex flex-col gap-2 p-2 wide:p-3 low-frame:gap-0 ${className}`}
    >
      <div className="flex items-center gap-2">
        <h2 className="heading pl-1 max-wide:sr-only">{picture === 'graph' ? 'Envy graph' : 'Piles'}</h2>
        <span className="grow text-xs text-muted max-wide:hidden">{LEGENDS[picture]}</span>
        {!plain && (
          <Segments
            label="Mode"
            className="max-wide:grow"
            options={MODES}
            value={mode}
            onChange={(next) => switchMode(workspace, next)}
          />
        )}
      </div>
      <GraphView className="min-h-60 grow low-frame:min-h-40" />
      <div className="bottom-0 flex flex-col gap-1 bg-paper px-1 low-frame:sticky">
        {!wide && (
          <p className="-mt-2 text-center text-xs text-muted low-frame:hidden">
            {LEGENDS[picture]}
            {picture === 'graph' && '. A dashed ring is unenvied'}.
          </p>
        )}
        <PictureControls />
        {mode === 'run' && (
          <Sentence
            intro={intro}
            className="min-h-[4lh] low-frame:sm:min-h-[3lh] wide:min-h-[3lh] wide:text-[0.9375rem]"
          />
        )}
        {mode === 'run' && !wide && !plain && <Pseudocode currentOnly />}
        {mode === 'play' && <PlayControls />}
        {mode === 'hand' ? <HandControls /> : <Transport />}
      </div>
    </section>
  );
}
