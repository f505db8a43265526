import { Pause, Play, RotateCcw } from 'lucide-react';
import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { preferences, SPEEDS } from '../../../state/preferences';
import { Button } from '../../kit/Button';
import { Select } from '../../kit/Select';
import { useScene, useView, useWorkspace } from '../workspace';
import { COMMANDS, type PlaybackCommand } from './commands';
import { Timeline } from './Timeline';
import { usePlayback } from './usePlayback';

const SPEED_OPTIONS = SPEEDS.map((value) => ({ value, label: `${value}×` }));

/** The playback controls. While they are on the page, so are their keys. */
export function Transport(): ReactElement {
  usePlayback();
  const workspace = useWorkspace();
  const scene = useScene();
  const playing = useView((view) => view.playing);
  const speed = useStore(preferences, (chosen) => chosen.speed);
  if (!scene) return <div className="h-16" />;
  const { run, step } = scene;
  const last = run.events.length;
  const ended = step === last && last > 0;

  // A button that is really disabled would drop the keyboard's focus on reaching either end.
  const button = ({ label, icon, target }: PlaybackCommand): ReactElement => (
    <Button
      look="quiet"
      icon={icon}
      label={label}
      aria-disabled={target(step, run) === step}
      onClick={() => workspace.goTo(target(step, run))}
    />
  );
  return (
    <div role="group" aria-label="Playback" className="@container">
      <div className="flex flex-wrap items-center gap-x-3 gap-y-1">
        <div className="flex grow basis-full items-center gap-3 @4xl:order-2 @4xl:basis-0">
          <Timeline run={run} step={step} onStep={(wanted) => workspace.goTo(wanted)} />
          <span
            className="text-right text-xs whitespace-nowrap text-muted tabular-nums"
            style={{ minWidth: `${8 + 2 * `${last}`.length}ch` }}
          >
            {`Step ${step} of ${last}`}
          </span>
        </div>
        <div className="flex grow items-center @4xl:contents">
          <div className="flex grow items-center @sm:gap-1 @4xl:grow-0">
            {button(COMMANDS.first)}
            {button(COMMANDS.back)}
            <Button
              look={scene.doc.mode === 'run' ? 'primary' : 'outline'}
              className="@sm:w-24"
              icon={playing ? Pause : ended ? RotateCcw : Play}
              aria-label={playing ? 'Pause' : ended ? 'Replay' : 'Play'}
              onClick={() => workspace.togglePlaying()}
            >
              <span className="px-1 @max-sm:hidden">{playing ? 'Pause' : ended ? 'Replay' : 'Play'}</span>
            </Button>
            {button(COMMANDS.next)}
            {button(COMMANDS.last)}
            {button(COMMANDS.swap)}
          </div>
          <Select
            label="Speed"
            hideLabel
            className="order-3 shrink-0"
            options={SPEED_OPTIONS}
            value={speed}
            onChange={(chosen) => preferences.setState({ speed: chosen })}
          />
        </div>
      </div>
    </div>
  );
}
