import { Eye, EyeOff, Play, Table2 } from 'lucide-react';
import { useEffect, useState, type ReactElement } from 'react';
import { capitalised } from '../../../explain/words';
import { notionsShown, PARETO, type NotionKey } from '../../../notions';
import { Button } from '../../kit/Button';
import { isTaken } from '../../kit/keys';
import { useMedia } from '../../kit/measure';
import { FairnessPanel } from '../../panels/fairness/FairnessPanel';
import { ValuesPanel } from '../../panels/grid/ValuesPanel';
import { switchMode } from '../../panels/hands/moves';
import { Pseudocode } from '../../panels/playback/Pseudocode';
import { Sentence } from '../../panels/playback/Sentence';
import { Transport } from '../../panels/playback/Transport';
import { EvidenceSlot } from '../../panels/run/EvidenceSlot';
import { GraphView } from '../../panels/run/GraphView';
import { PictureMenu, RunLegend } from '../../panels/run/PictureMenu';
import {
  useDoc,
  useScaleOrder,
  useSetting,
  useView,
  useVocabulary,
  useWorkspace,
} from '../../panels/workspace';
import { Slide, StopButton } from './Slide';
import HandControls from '../../panels/hands/HandControls';
import PlayControls from '../../panels/hands/PlayControls';

/** From the weakest notion up, which leaves GMMS until nearly last. Pareto optimality is not on that scale. */
function revealOrder(notions: readonly NotionKey[]): NotionKey[] {
  return notions.toReversed().sort((a, b) => Number(a === PARETO) - Number(b === PARETO));
}

/** The graph and its sentence at the size of a lecture hall. */
export function PresentedRun(): ReactElement {
  const workspace = useWorkspace();
  const mode = useDoc((doc) => doc.mode);
  const [showGrid, setShowGrid] = useState(false);
  const setting = useSetting();
  const { value } = useVocabulary();
  // A 4:3 projector has height to spare, and no width for the values beside the graph.
  const tall = useMedia('(max-aspect-ratio: 3/2)');
  const order = revealOrder(useScaleOrder());
  const hidden = new Set(useView((view) => view.hidden).filter((key) => order.includes(key)));

  const setHidden = (keys: readonly NotionKey[]): void => workspace.view.setState({ hidden: keys });
  const reveal = (key?: NotionKey): void => setHidden([...hidden].filter((other) => other !== key));
  const revealNext = (): void => reveal(order.find((key) => hidden.has(key)));
  const lastRevealed = hidden.size > 0 ? order.findLast((key) => !hidden.has(key)) : undefined;
  const toggleVerdicts = (): void => {
    workspace.showEvidence(null);
    setHidden(hidden.size > 0 ? [] : notionsShown(setting, workspace.notions.getState()));
  };

  useEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      if (isTaken(event) || event.ctrlKey || event.metaKey || event.altKey) return;
      if (event.target instanceof Element && event.target.closest('[role=grid]')) return;
      const { evidence, proof } = workspace.view.getState();
      // A proof has its own steps for the clicker.
      if (proof && event.key.startsWith('Page')) return;
      const atEnd = mode === 'hand' || workspace.step >= workspace.lastStep;
      // A clicker has two keys: past the last step they reveal the verdicts, and they leave open evidence.
      if (evidence && (event.key === 'PageUp' || event.key === 'PageDown')) workspace.showEvidence(null);
      else if (event.key === 'r' || (event.key === 'PageDown' && atEnd)) revealNext();
      else if (event.key === 'PageUp' && atEnd && lastRevealed) setHidden([...hidden, lastRevealed]);
      else if (event.key === 'v') toggleVerdicts();
      else if (event.key === 'g') setShowGrid(!showGrid);
      else return;
      event.preventDefault();
    };
    addEventListener('keydown', onKey, { capture: true });
    return () => removeEventListener('keydown', onKey, { capture: true });
  });

  const minWithGrid = tall ? { width: 960, height: 750 } : { width: 1300, height: 576 };

  return (
    <Slide
      min={showGrid ? minWithGrid : { width: 850, height: 576 }}
      className="flex h-full min-h-120 gap-2 p-2 max-md:h-auto max-md:flex-col"
    >
      <EvidenceSlot className="min-h-0 flex-1">
        <section aria-label="Envy graph and playback" className="panel flex flex-1 flex-col gap-2 p-3">
          <div className={`flex min-h-0 grow gap-2 ${tall ? 'flex-col' : 'max-md:flex-col'}`}>
            {showGrid && (
              <ValuesPanel
                plain
                className={`border-0 p-0! ${tall ? '' : 'max-h-full flex-[1.15] self-center max-md:w-full'}`}
              />
            )}
            <GraphView className="min-h-68 flex-1" />
          </div>
          <div className="flex items-center justify-between gap-2">
            <RunLegend className="text-sm! leading-tight whitespace-normal!" />
            {mode === 'hand' && (
              <Button
                look="quiet"
                icon={Play}
                className="ml-auto"
                onClick={() => switchMode(workspace, 'run')}
              >
                Run the algorithm
              </Button>
            )}
            <PictureMenu />
          </div>
          {mode === 'run' && <Sentence className="min-h-[3lh] text-xl leading-snug font-medium" />}
          {mode === 'run' && tall && !showGrid && <Pseudocode currentOnly />}
          {mode === 'play' && <PlayControls />}
          {mode === 'hand' ? <HandControls /> : <Transport />}
        </section>
      </EvidenceSlot>
      <div className="flex shrink-0 flex-col gap-2 md:w-66">
        <div className="flex gap-1">
          <Button
            icon={Table2}
            aria-pressed={showGrid}
            className="aria-pressed:bg-accent-wash"
            onClick={() => setShowGrid(!showGrid)}
          >{`${capitalised(value)}s`}</Button>
          <Button
            icon={hidden.size > 0 ? Eye : EyeOff}
            aria-label={hidden.size > 0 ? 'Show all verdicts' : 'Hide verdicts'}
            className="grow px-1.5!"
            onClick={toggleVerdicts}
          >
            {hidden.size > 0 ? 'Show all' : 'Hide verdicts'}
          </Button>
          <StopButton />
        </div>
        <FairnessPanel concealment={{ hidden, reveal }} className="grow">
          {hidden.size > 0 && (
            <Button look="primary" onClick={revealNext}>
              Reveal the next verdict
            </Button>
          )}
        </FairnessPanel>
      </div>
    </Slide>
  );
}
