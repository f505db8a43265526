import { Download } from 'lucide-react';
import type { ReactElement } from 'react';
import { ALGORITHMS } from '../../../algorithms';
import {
  agreementOf,
  BINS,
  cellsOf,
  meanOf,
  totalOf,
  type ExperimentSettings,
  type Tally,
} from '../../../analysis';
import { doubtsOf, existenceText, timingText } from '../../../content/experiment/findings';
import { countOf, sumOf } from '../../../engine';
import type { ExperimentLink } from '../../../formats/link/experiment';
import { writeExperimentCsv } from '../../../formats/write/experiment';
import type { ComputationStatus } from '../../../state/computation';
import { resumeExperiment, stopExperiment } from '../../../state/experiment';
import { Button } from '../../kit/Button';
import { ComputationControls } from '../../kit/ComputationControls';
import { Segments } from '../../kit/Segments';
import { download } from '../../kit/download';
import { HeatMap } from './HeatMap';
import { boundsText, conclusionOf, meanText } from './readings';

interface Props {
  readonly link: ExperimentLink;
  readonly settings: ExperimentSettings;
  readonly tallies: readonly Tally[];
  /** Null before any run, while the heat map shows the paper's figures. */
  readonly status: ComputationStatus | null;
  readonly onChange: (change: Partial<ExperimentLink>) => void;
}

const MEASURE_OPTIONS = [
  { value: 'mean', label: 'This run' },
  { value: 'paper', label: 'Paper' },
  { value: 'difference', label: 'Difference' },
] as const;

export function ExperimentResults({ link, settings, tallies, status, onChange }: Props): ReactElement {
  const done = sumOf(tallies.map(({ count }) => count));
  const all = tallies.length * settings.instances;
  const save = (): void => download('experiment.csv', writeExperimentCsv(settings, tallies), 'text/csv');
  return (
    <section aria-label="Results" className="panel flex flex-col gap-2 p-2 wide:p-3">
      <div className="flex min-h-8 flex-wrap items-center gap-2">
        <h2 className="heading grow pl-1">
          {status
            ? `Mean GMMS ratio: ${ALGORITHMS[settings.algorithm].name}`
            : 'The paper’s Figure 1: mean GMMS ratio'}
        </h2>
        {status && (
          <div className="flex gap-2 max-sm:w-full">
            <Segments
              label="Show"
              className="grow"
              options={MEASURE_OPTIONS}
              value={link.show}
              onChange={(show) => onChange({ show })}
            />
            <Button icon={Download} aria-label="Download CSV" disabled={status !== 'done'} onClick={save}>
              CSV
            </Button>
          </div>
        )}
      </div>
      <p aria-label="Conclusion" role="note" className="finding ml-1 min-h-[2lh]">
        {conclusionOf(settings, status ? tallies : null)}
      </p>
      <div className="flex min-h-11 flex-col justify-center pointer-coarse:min-h-13">
        {status && (
          <ComputationControls status={status} onStop={stopExperiment} onKeepGoing={resumeExperiment}>
            {`${done.toLocaleString('en')} of ${all.toLocaleString('en')} instances`}
            <progress
              aria-label="Instances done"
              value={done}
              max={all}
              className="mt-1 block h-1.5 w-full appearance-none overflow-hidden rounded-full bg-line [&::-moz-progress-bar]:bg-accent [&::-webkit-progress-bar]:bg-line [&::-webkit-progress-value]:bg-accent"
            />
          </ComputationControls>
        )}
        <p role="status" aria-label="Experiment" className="px-1 text-muted">
          {status === 'done' && 'Finished. Choose a cell to see its ratios and its worst instance.'}
          {!status &&
            'As printed by Barman, Biswas, Krishnamurthy and Narahari. Run it to see your own figures.'}
        </p>
      </div>
      <HeatMap
        cells={cellsOf(settings)}
        tallies={tallies}
        measure={status ? link.show : 'paper'}
        chosen={link.cell}
        onChoose={(cell) => onChange({ cell })}
      />
      <Findings settings={settings} tallies={tallies} />
    </section>
  );
}

/** The three findings of the paper's section 7, as this run has them. */
function Findings({ settings, tallies }: Pick<Props, 'settings' | 'tallies'>): ReactElement | null {
  const total = totalOf(tallies);
  if (total.count === 0) return null;
  const mean = meanOf(total);
  const agreement = agreementOf(cellsOf(settings), tallies);
  const exact = `; ${total.bins[BINS].toLocaleString('en')} of the results are exactly GMMS`;
  const findings = [
    `Over ${countOf(total.count, 'instance')}, the mean ratio is ${mean === null ? boundsText(total) : (total.unproved > 0 ? '~' : '') + meanText(mean) + exact}.`,
    agreement &&
      `Over ${countOf(agreement.cells, 'cell')}, it differs from the paper’s Figure 1 by ${agreement.mean.toFixed(4)} on average, and by ${agreement.largest.toFixed(4)} at most.`,
    settings.search && existenceText(total),
    settings.search && timingText(settings, tallies),
    ...doubtsOf(settings, total),
  ];
  return (
    <ul aria-label="Findings" className="space-y-1 border-l-3 border-accent pl-3 tabular-nums">
      {findings.map((text, place) => text && <li key={place}>{text}</li>)}
    </ul>
  );
}
