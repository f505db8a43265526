import { ChevronDown } from 'lucide-react';
import { useEffect, useMemo, useRef, useState, type ReactElement, type ReactNode } from 'react';
import { statementOf, type Answer, type Exercise, type Explanation } from '../../../content/exercises';
import { useIsWide } from '../../kit/measure';
import { MovingPicture } from '../proof/MovingPicture';
import { ValueTable } from '../ValueTable';
import { YourTurn, type Feedback } from '../widgets/Widget';
import { widgetOf } from './exercise-widget';

/** A right answer or a solution ends the exercise, and hides its controls. */
export type ExerciseFeedback = Feedback & Explanation;

interface Props {
  readonly exercise: Exercise;
  readonly answer: Answer;
  readonly onChange: (answer: Answer) => void;
  /** Without it, nothing says whether the answer is right. */
  readonly feedback?: ExerciseFeedback;
  readonly heading?: ReactNode;
  readonly footer?: ReactNode;
}

/** One exercise and its answer: the words beside the figures where there is room, and otherwise in one column. */
export function ExerciseView({ exercise, answer, onChange, feedback, heading, footer }: Props): ReactElement {
  const { text, notes, question, table: stated } = useMemo(() => statementOf(exercise), [exercise]);
  const wide = useIsWide();
  const over = feedback?.tone === 'right' || feedback?.tone === 'solution';
  const [viewer, setViewer] = useState(0);
  // Choosing a viewer dismisses the feedback's picture, and brings back the student's own.
  const [dismissed, setDismissed] = useState<Explanation['picture']>();
  const explaining = feedback?.picture === dismissed ? undefined : feedback?.picture;
  const chooseViewer = (next: number): void => {
    setViewer(next);
    setDismissed(feedback?.picture);
  };
  const widget = over
    ? {}
    : widgetOf(exercise, { answer, onChange, viewer: { value: viewer, onChange: chooseViewer } });
  // The controls show what is not placed yet, so a narrow screen does without the pool.
  const picture =
    explaining ?? (widget.picture && !wide ? { ...widget.picture, pool: undefined } : widget.picture);
  const table = widget.table === undefined ? ((over ? feedback.table : undefined) ?? stated) : widget.table;
  // The picture of a wrong split is still the student's split, so it can still be rearranged.
  const isSplit = exercise.kind === 'share' || exercise.kind === 'group';
  const actions = !explaining || (isSplit && feedback?.tone === 'wrong') ? widget.actions : undefined;

  // These two have no picture to make room for, and may ask about what no lesson has defined yet.
  const alwaysDefined = wide || exercise.kind === 'trace' || exercise.kind === 'judge';
  const [defined, setDefined] = useState(false);
  // In one column, the table gives way to the piles of a group, and otherwise stays in view above the feedback's picture.
  const tablePlace =
    exercise.kind === 'group' && !over
      ? 'order-2 pb-2'
      : explaining && !over
        ? '@max-3xl:sticky top-0 z-1 bg-paper'
        : '';

  const turn = useRef<HTMLElement>(null);
  const figure = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (feedback?.picture) figure.current?.scrollIntoView({ block: 'nearest' });
    if (feedback?.picture ?? feedback?.tone === 'unfinished')
      turn.current?.lastElementChild?.scrollIntoView({ block: 'nearest' });
  }, [feedback?.text, feedback?.picture, feedback?.tone]);

  return (
    <div className="@container flex min-w-0 grow flex-col">
      <article
        aria-label="Exercise"
        className="panel flex grow flex-col text-sm leading-[1.35] @sm:text-[0.9375rem] @3xl:grid @3xl:grid-cols-[minmax(0,9fr)_minmax(0,11fr)] @3xl:grid-rows-[auto_1fr_auto] @3xl:text-lg @3xl:leading-[1.4]"
      >
        <div className="space-y-1 px-3 pt-2 @3xl:space-y-2 @3xl:px-5 @3xl:pt-3">
          {heading}
          <p className="wrap-anywhere">
            {text}{' '}
            {!alwaysDefined && (
              <button
                type="button"
                aria-expanded={defined}
                onClick={() => setDefined(!defined)}
                className="-my-1.5 inline-flex items-center py-1.5 font-medium text-accent"
              >
                Definitions
                <ChevronDown aria-hidden className={`size-4 ${defined ? 'rotate-180' : ''}`} />
              </button>
            )}
          </p>
        </div>
        <div className="contents @3xl:col-start-2 @3xl:row-span-3 @3xl:row-start-1 @3xl:flex @3xl:flex-col @3xl:gap-2 @3xl:border-l @3xl:p-5">
          {(alwaysDefined || defined) && (
            <div className="space-y-1.5 px-3 py-1 text-[0.93em] leading-snug text-muted @3xl:p-0 @3xl:text-[0.82em]">
              {notes.map((note) => (
                <p key={note}>{note}</p>
              ))}
            </div>
          )}
          {table && (
            <div
              className={`relative flex shrink-0 overflow-x-auto px-2 pt-1 text-sm @3xl:order-none @3xl:px-0 @3xl:text-lg ${tablePlace} ${picture ? '' : '@3xl:grow @3xl:items-center'}`}
            >
              <ValueTable
                {...table}
                // The statement gives the entitlements too, so a narrow screen does without their column.
                instance={wide ? table.instance : { ...table.instance, weights: undefined }}
                alone={wide && !picture}
              />
            </div>
          )}
          {picture && (
            <div
              ref={figure}
              className="order-1 flex max-h-80 min-h-[clamp(9.5rem,23dvh,15rem)] grow scroll-mb-14 flex-col px-2 pb-1 text-sm @3xl:max-h-none @3xl:min-h-60 @3xl:scroll-mb-0 @3xl:p-0 @3xl:text-lg"
            >
              <MovingPicture picture={picture} actions={actions} className="min-h-0 grow" />
            </div>
          )}
        </div>
        <div className="px-2 pt-1.5 @3xl:px-5 @3xl:py-3">
          <YourTurn
            ref={turn}
            prompt={question}
            controls={widget.controls}
            feedback={feedback}
            closed={over}
          />
        </div>
        {footer && (
          <div className="sticky bottom-0 z-1 order-3 mt-auto flex items-center gap-1.5 rounded-b-xl border-t bg-paper px-2 pt-1.5 pb-[max(0.375rem,env(safe-area-inset-bottom))] text-sm @3xl:rounded-br-none @3xl:p-3">
            {footer}
          </div>
        )}
      </article>
    </div>
  );
}
