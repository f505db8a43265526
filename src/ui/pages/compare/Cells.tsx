import { Star } from 'lucide-react';
import { memo, type PropsWithChildren, type ReactElement } from 'react';
import { exactText, rootText, shortText } from '../../../content/long-numbers';
import { describeMeasure, isRatio, ratioFigure, type ComparedMeasure } from '../../../content/measures';
import { ratioText, verdictWord } from '../../../content/verdicts';
import { agentTint } from '../../../drawing/geometry/colours';
import {
  bundleValue,
  formatAmount,
  fromUnits,
  modelOf,
  settingOf,
  toValuations,
  welfareKeysOf,
  type Bundle,
  type Instance,
  type Rational,
  type Welfare,
  type WelfareKey,
} from '../../../engine';
import { NOTIONS, type NotionChoice, type NotionKey, type ShareVerdict } from '../../../notions';
import {
  comparedRatios,
  type ColumnKey,
  type ComparedAllocation,
  type Comparison,
} from '../../../state/comparison';
import { verdictColours, VerdictIcon } from '../../panels/fairness/VerdictMark';
import { bestColumns, columnName, openColumn } from './columns';

const MAX_GOODS = 6;
const MAX_AMOUNT_LENGTH = 14;

function Score({ best, children }: PropsWithChildren<{ readonly best: boolean }>): ReactElement {
  if (!best) return <span className="wrap-anywhere">{children}</span>;
  return (
    <span className="relative inline-flex items-center gap-1 rounded-md bg-lit px-1.5 py-0.5 font-semibold wrap-anywhere">
      <Star aria-hidden className="size-3 shrink-0 fill-current" />
      <span className="sr-only">Best: </span>
      <span>{children}</span>
    </span>
  );
}

function RatioFigure({ verdict }: { readonly verdict: ShareVerdict | undefined }): ReactElement {
  if (!verdict) return <>…</>;
  return (
    <span title={ratioText(verdict.ratio).fraction ?? 'Bounds so far'}>{ratioFigure(verdict.ratio)}</span>
  );
}

interface VerdictProps {
  readonly columnKey: ColumnKey;
  readonly column: ComparedAllocation;
  readonly notion: NotionKey;
  /** For a row of verdicts: no word beside the mark, and arrow keys reach it instead of Tab. */
  readonly brief?: boolean;
}

export function VerdictButton({ columnKey, column, notion, brief }: VerdictProps): ReactElement {
  const holds = column.checks[notion]?.holds;
  // Handing out nothing meets most notions, so an unfinished allocation earns no colour.
  const word = column.complete ? verdictWord(holds) : `${verdictWord(holds)} so far`;
  return (
    <button
      type="button"
      aria-label={`${columnName(columnKey)}: ${NOTIONS[notion].name} ${word}`}
      title={`${NOTIONS[notion].name} ${word}. See the evidence.`}
      tabIndex={brief ? -1 : undefined}
      onClick={() => openColumn(columnKey, column, notion)}
      className={`flex h-6 w-full scroll-mt-24 items-center justify-center gap-1 rounded-md text-xs font-semibold outline-offset-0 hover:underline hover:shadow-md pointer-coarse:h-9 ${verdictColours(column.complete ? holds : null)}`}
    >
      <VerdictIcon holds={holds} />
      {!brief && word}
    </button>
  );
}

/** A utility as the grid would have it: for chores, the cost. */
function asInGrid({ kind }: Instance, utility: Rational): Rational {
  return modelOf(kind).inCosts ? { ...utility, numerator: -utility.numerator } : utility;
}

function Amount({ value }: { readonly value: Rational }): ReactElement {
  return <span title={exactText(value) ?? undefined}>{shortText(value)}</span>;
}

interface WelfareProps {
  readonly welfare: Welfare;
  readonly measure: WelfareKey;
  readonly instance: Instance;
}

function WelfareFigure({ welfare, measure, instance }: WelfareProps): ReactElement {
  if (measure !== 'nash') return <Amount value={asInGrid(instance, welfare[measure])} />;
  const { served, product } = welfare;
  const mean = served > 0 && (
    <span title={`The product is ${shortText(product)}`}>{rootText(product, served)}</span>
  );
  if (served === instance.agents.length) return <>{mean}</>;
  return (
    <>
      0
      {served > 0 && (
        <span className="block text-xs font-normal">
          {mean} among the {served} served
        </span>
      )}
    </>
  );
}

interface BundleProps {
  readonly instance: Instance;
  readonly agent: number;
  readonly bundle: Bundle;
}

/** What the bundle is worth to its holder, then its goods. */
export function BundleCell({ instance, agent, bundle }: BundleProps): ReactElement {
  const { goods } = instance;
  const valuations = toValuations(instance);
  const own = bundleValue(valuations, agent, bundle);
  const amount = formatAmount(instance, agent, own);
  const tint = { background: agentTint(agent) };
  const shown = bundle.length > MAX_GOODS ? bundle.slice(0, MAX_GOODS - 1) : bundle;
  return (
    <div className="flex flex-wrap items-center justify-center gap-0.5 text-xs">
      <strong className="w-full text-[0.8125rem] leading-4 font-semibold wrap-anywhere" title={amount}>
        {amount.length > MAX_AMOUNT_LENGTH
          ? shortText(asInGrid(instance, fromUnits(valuations, agent, own)))
          : amount}
      </strong>
      {shown.map((good) => (
        <bdi key={good} title={goods[good]} className="truncate rounded px-1" style={tint}>
          {goods[good]}
        </bdi>
      ))}
      {shown.length < bundle.length && (
        <span className="text-muted">{bundle.length - shown.length} more</span>
      )}
      {bundle.length === 0 && <span className="text-muted">nothing</span>}
    </div>
  );
}

interface MeasureCells {
  readonly key: ComparedMeasure;
  readonly name: string;
  readonly title: string;
  /** A column's figure, with a star if it is the best. */
  readonly cellOf: (column: ComparedAllocation) => ReactElement;
}

export function comparedMeasures(
  instance: Instance,
  choice: NotionChoice,
  comparison: Comparison,
): MeasureCells[] {
  const setting = settingOf(instance);
  return [...comparedRatios(setting, choice), ...welfareKeysOf(setting)].map((key) => {
    const best = bestColumns(comparison, key, instance);
    const cellOf = (column: ComparedAllocation): ReactElement => (
      <Score best={best.has(column)}>
        {isRatio(key) ? (
          <RatioFigure verdict={column.checks[key]} />
        ) : (
          <SteadyWelfare welfare={column.welfare} measure={key} instance={instance} />
        )}
      </Score>
    );
    return { key, ...describeMeasure(instance, key), cellOf };
  });
}

// Verdicts arrive many times a second, and the welfare stays as it is.
const SteadyWelfare = memo(WelfareFigure);
