import { Play, SlidersHorizontal } from 'lucide-react';
import { useEffect, useMemo, useState, type ReactElement } from 'react';
import { useStore } from 'zustand';
import {
  cellKey,
  cellsOf,
  DEFAULT_SETTINGS,
  emptyTally,
  meanBounds,
  type ExperimentSettings,
  type Tally,
} from '../../../analysis';
import { attempt, InputError } from '../../../engine';
import {
  readExperimentLink,
  writeExperimentLink,
  type ExperimentLink,
} from '../../../formats/link/experiment';
import { app } from '../../../state/app';
import { attendExperiment, experiment, startExperiment } from '../../../state/experiment';
import { Button } from '../../kit/Button';
import { useIsWide } from '../../kit/measure';
import { CompareSwitch } from '../../panels/CompareSwitch';
import { DamagedLink } from '../../panels/DamagedLink';
import { CellDetail, CellDialog } from './CellDetail';
import { ExperimentResults } from './ExperimentResults';
import { sameSettings, SettingsForm } from './SettingsForm';
import { cellName } from './readings';

export default function ExperimentPage(): ReactElement {
  const params = useStore(app, (state) => state.params);
  const link = useMemo(() => attempt(() => readExperimentLink(params)), [params]);
  return link instanceof InputError ? <DamagedLink problem={link.message} /> : <Experiment link={link} />;
}

function show(link: ExperimentLink): void {
  app.setState({ params: writeExperimentLink(link) });
}

/** The link with these settings. The chosen cell stays if they still have it. */
function withSettings(link: ExperimentLink, settings: ExperimentSettings): ExperimentLink {
  const hasCell = cellsOf(settings).some((cell) => cellKey(cell) === link.cell);
  return { ...link, settings, cell: hasCell ? link.cell : null };
}

function lowestPlace(tallies: readonly Tally[]): number {
  const means = tallies.map((tally) => meanBounds(tally)[1]);
  return means.indexOf(Math.min(...means));
}

function Experiment({ link }: { readonly link: ExperimentLink }): ReactElement {
  const wide = useIsWide();
  const state = useStore(experiment);
  const [adjusting, setAdjusting] = useState(false);
  useEffect(attendExperiment, []);
  // A link with settings runs them. One without comes back to the last run, if there was one.
  useEffect(() => {
    const last = experiment.getState().settings;
    if (link.settings && !sameSettings(link.settings, last)) startExperiment(link.settings);
    else if (!link.settings && last) show(withSettings(link, last));
  }, [link]);

  const settings = link.settings ?? DEFAULT_SETTINGS;
  const cells = cellsOf(settings);
  const current = link.settings && sameSettings(link.settings, state.settings) ? state : null;
  const tallies = current?.tallies ?? cells.map(emptyTally);
  const status = link.settings && (current?.status ?? 'running');
  const picked = cells.findIndex((cell) => cellKey(cell) === link.cell);
  // Where there is room, a finished run shows its lowest cell until the reader chooses one.
  const place = picked < 0 && wide && status === 'done' ? lowestPlace(tallies) : picked;
  const detail = place >= 0 && <CellDetail settings={settings} cell={cells[place]} tally={tallies[place]} />;
  const toggleSettings = (): void => setAdjusting(!adjusting);
  const run = (next: ExperimentSettings): void => {
    startExperiment(next);
    show(withSettings(link, next));
    setAdjusting(false);
  };

  return (
    <div className="mx-auto grid max-w-3xl grid-cols-1 gap-2 px-2 pb-2 wide:min-h-full wide:max-w-[110rem] wide:grid-cols-[22rem_minmax(0,1fr)_18.5rem] wide:gap-3 wide:px-3 wide:pb-3">
      <section aria-label="Set-up" className="panel flex flex-col gap-3 px-3 pt-2 pb-3 wide:px-4 wide:pt-3.5">
        <div className="space-y-2">
          <h2 className="sr-only">Experiment</h2>
          <CompareSwitch page="experiment" />
          <p className="text-muted">
            How close to GMMS does an algorithm come on random instances? This is section 7 of the paper. In
            an SOP instance, all agents rank the goods in the same order.
          </p>
        </div>
        {!wide && (
          <div className="flex gap-2 *:grow">
            {!status && !adjusting && (
              <Button look="primary" icon={Play} onClick={() => run(settings)}>
                Run it
              </Button>
            )}
            <Button icon={SlidersHorizontal} aria-expanded={adjusting} onClick={toggleSettings}>
              Settings
            </Button>
          </div>
        )}
        {(wide || adjusting) && <SettingsForm settings={settings} onRun={run} />}
      </section>
      <ExperimentResults
        link={{ ...link, cell: detail ? cellKey(cells[place]) : null }}
        settings={settings}
        tallies={tallies}
        status={status}
        onChange={(change) => show({ ...link, ...change })}
      />
      {wide ? (
        <section aria-label="Chosen cell" className="panel px-4 py-3">
          <div className="sticky top-3 space-y-1">
            <h2 className="heading py-1.5">{detail ? cellName(cells[place]) : 'One cell'}</h2>
            {detail || (
              <p className="text-muted">
                Choose a cell to see how its ratios spread, and to open its worst instance.
              </p>
            )}
          </div>
        </section>
      ) : (
        detail && (
          <CellDialog title={cellName(cells[place])} onClose={() => show({ ...link, cell: null })}>
            {detail}
          </CellDialog>
        )
      )}
    </div>
  );
}
