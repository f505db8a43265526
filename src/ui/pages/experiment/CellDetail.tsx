import { ArrowUpRight } from 'lucide-react';
import { useEffect, useEffectEvent, type ReactElement, type ReactNode } from 'react';
import {
  BINS,
  differenceOf,
  instanceValues,
  marginOf,
  meanOf,
  PAPER_INSTANCES,
  paperMean,
  type ExperimentCell,
  type ExperimentSettings,
  type Tally,
} from '../../../analysis';
import { doubtsOf, existenceText } from '../../../content/experiment/findings';
import { ratioText } from '../../../content/verdicts';
import { createDoc } from '../../../document/document';
import { createInstance } from '../../../engine';
import { openInExplore } from '../../../state/app';
import { Button } from '../../kit/Button';
import { Dialog } from '../../kit/Dialog';
import { closeDialog, overlay, showDialog } from '../../kit/overlay';
import { Histogram } from './Histogram';
import { boundsText, meanText, signedText } from './readings';

interface Props {
  readonly settings: ExperimentSettings;
  readonly cell: ExperimentCell;
  readonly tally: Tally;
}

const PLACES = 4;

function withMargin(text: string, margin: number | null): string {
  return margin === null ? text : `${text} ± ${margin.toFixed(PLACES)}`;
}

/** One cell's figures, the distribution of its ratios, and the way to its worst instance. */
export function CellDetail({ settings, cell, tally }: Props): ReactElement {
  const { count, undecided, worst, bins } = tally;
  const [mean, paper, difference] = [meanOf(tally), paperMean(cell), differenceOf(cell, tally)];
  const atMost = undecided > 0 ? 'at most ' : '';
  const mark = tally.unproved > 0 ? '~' : '';
  const unknown = count > 0 ? boundsText(tally) : 'not run yet';
  const figures = {
    'Mean ratio': mean === null ? unknown : mark + withMargin(meanText(mean, PLACES), marginOf(tally)),
    'In the paper': paper === null ? 'not tried' : meanText(paper, PLACES),
    Difference:
      difference !== null && withMargin(signedText(difference, PLACES), marginOf(tally, PAPER_INSTANCES)),
    'Exactly GMMS':
      count > 0 && `${atMost}${bins[BINS].toLocaleString('en')} of ${count.toLocaleString('en')}`,
    'Worst ratio': worst && atMost + ratioText({ low: worst.ratio, high: worst.ratio }).decimal,
  };
  const known = Object.entries(figures).filter(([, text]) => text);
  const open = (index: number): void => {
    const { seed, algorithm, ties } = settings;
    const doc = createDoc(createInstance(instanceValues(seed, cell, index)));
    openInExplore({ ...doc, algorithm, ties }, { step: Infinity, evidence: 'gmms' });
  };
  return (
    <div className="flex flex-col gap-3">
      <dl className="divide-y tabular-nums">
        {known.map(([name, text]) => (
          <div key={name} className="flex justify-between gap-2 py-1.5">
            <dt className="text-muted">{name}</dt>
            <dd className="text-right font-medium">{text}</dd>
          </div>
        ))}
      </dl>
      {worst && (
        <>
          <Histogram tally={tally} />
          <Button icon={ArrowUpRight} onClick={() => open(worst.index)}>
            Open the worst instance
          </Button>
          {[...(settings.search ? [existenceText(tally)] : []), ...doubtsOf(settings, tally)].map((text) => (
            <p key={text}>{text}</p>
          ))}
          <p className="text-xs text-muted">
            ± is a 95% confidence interval. The difference’s also allows for chance in the paper’s own 1,000
            instances.
          </p>
        </>
      )}
    </div>
  );
}

interface DialogProps {
  readonly title: string;
  readonly onClose: () => void;
  readonly children: ReactNode;
}

/** Holds the shell's dialog open for as long as this is rendered, so the link's chosen cell decides when it shows. */
export function CellDialog({ title, onClose, children }: DialogProps): null {
  const closed = useEffectEvent(onClose);
  useEffect(() => {
    const unsubscribe = overlay.subscribe(({ dialog }) => !dialog && closed());
    return () => {
      unsubscribe();
      closeDialog();
    };
  }, []);
  useEffect(() => showDialog(<Dialog title={title}>{children}</Dialog>), [title, children]);
  return null;
}
