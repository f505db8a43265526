import { Pause, Play, RotateCcw } from 'lucide-react';
import { useMemo, type ReactElement } from 'react';
import { useStore } from 'zustand';
import { preferences, SPEEDS } from '../../../state/preferences';
import { Button } from '../../kit/Button';
import { Select } from '../../kit/Select';
import { COMMANDS, togglePlaying, usePlayback, type PlaybackCommand, type Player } from './player';

const SPEED_OPTIONS = SPEEDS.map((value) => ({ value, label: `${value}×` }));

interface Props {
  readonly player: Player;
  /** Whether Play is the main thing to do here. */
  readonly primary: boolean;
}

/** The playback controls. While they are on the page, so are their keys. */
export function StepControls({ player, primary }: Props): ReactElement {
  usePlayback(player);
  const speed = useStore(preferences, (chosen) => chosen.speed);
  const { step, last, playing } = player;
  const ended = step === last && last > 0;

  // A button that is really disabled would drop the keyboard's focus on reaching either end.
  const button = ({ label, icon, target }: PlaybackCommand): ReactElement => (
    <Button
      look="quiet"
      icon={icon}
      label={label}
      aria-disabled={target(player) === step}
      onClick={() => player.goTo(target(player))}
    />
  );
  return (
    <div role="group" aria-label="Playback" className="@container">
      <div className="flex flex-wrap items-center gap-x-3 gap-y-1">
        <div className="flex grow basis-full items-center gap-3 @4xl:order-2 @4xl:basis-0">
          <Timeline {...player} />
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
              look={primary ? 'primary' : 'outline'}
              className="@sm:w-24"
              icon={playing ? Pause : ended ? RotateCcw : Play}
              aria-label={playing ? 'Pause' : ended ? 'Replay' : 'Play'}
              onClick={() => togglePlaying(player)}
            >
              <span className="px-1 @max-sm:hidden">{playing ? 'Pause' : ended ? 'Replay' : 'Play'}</span>
            </Button>
            {button(COMMANDS.next)}
            {button(COMMANDS.last)}
            {player.cycles && button(COMMANDS.swap)}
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

/** Marks closer together than one part in this many would only overprint each other. */
const MARK_RESOLUTION = 200;

/** A slider over the steps, with a diamond at each swap. */
function Timeline({ step, last, cycles, goTo }: Player): ReactElement {
  const marks = useMemo(
    () => [...new Set(cycles?.map((at) => Math.round(((at + 1) / last) * MARK_RESOLUTION)))],
    [cycles, last],
  );
  return (
    <div className="relative min-w-0 grow">
      <div aria-hidden className="absolute inset-x-2 top-1/2 h-1 -translate-y-1/2 rounded-full bg-line">
        <div className="h-full rounded-full bg-accent" style={{ width: `${(100 * step) / (last || 1)}%` }} />
        {marks.map((mark) => (
          <span
            key={mark}
            data-swap
            className={`absolute top-1/2 -translate-1/2 rotate-45 bg-cycle ${marks.length > 20 ? 'size-1.5' : 'size-2.5 ring-2 ring-paper'}`}
            style={{ left: `${(100 * mark) / MARK_RESOLUTION}%` }}
          />
        ))}
      </div>
      <input
        type="range"
        aria-label="Timeline"
        aria-valuetext={`Step ${step} of ${last}`}
        className="timeline relative"
        min={0}
        max={last}
        value={step}
        onChange={({ target }) => goTo(target.valueAsNumber)}
      />
    </div>
  );
}
