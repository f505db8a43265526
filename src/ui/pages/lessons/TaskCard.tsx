import { Check, X } from 'lucide-react';
import { useEffect, useRef, useState, type ReactElement, type ReactNode } from 'react';
import type { Judgement, Option, Question } from '../../../content/lessons/lesson';
import { Button } from '../../kit/Button';
import { Marked } from './Prose';

interface CardProps {
  readonly prompt: string;
  readonly done: boolean;
  readonly onSolve: () => void;
  readonly onRestart: () => void;
}

function Card({
  kind,
  prompt,
  done,
  onSolve,
  onRestart,
  children,
}: CardProps & { readonly kind: string; readonly children: ReactNode }): ReactElement {
  return (
    <section aria-label="Your turn" className="space-y-2 rounded-lg bg-accent-wash p-3 pt-1">
      <div className="-mb-0.5 flex items-center justify-between">
        <h3 className="text-xs font-semibold tracking-wide text-accent uppercase">{kind}</h3>
        <Button look="quiet" className="-mr-2 text-xs text-accent" onClick={done ? onRestart : onSolve}>
          {done ? 'Start over' : 'Show me'}
        </Button>
      </div>
      <p className="font-medium">
        <Marked text={prompt} />
      </p>
      {children}
    </section>
  );
}

/** Right and wrong are those of the options as they stand, so a moved parameter leaves no stale feedback. */
export function QuestionCard({
  question,
  ...card
}: Omit<CardProps, 'prompt'> & { readonly question: Question }): ReactElement {
  const { prompt, options } = question;
  const [tried, setTried] = useState<readonly Option[]>([]);
  const last = tried.at(-1);
  const feedback = useRef<HTMLParagraphElement>(null);
  useEffect(() => {
    if (last) feedback.current?.scrollIntoView({ block: 'nearest' });
  }, [last]);
  const short = options.every(({ label }) => label.length <= 8);
  const pick = (option: Option): void => {
    setTried(option.right ? [] : [...tried, option]);
    if (option.right) card.onSolve();
  };
  return (
    <Card kind="Predict" prompt={prompt} {...card}>
      <div role="group" aria-label="Answers" className={`flex gap-1.5 ${short ? 'flex-wrap' : 'flex-col'}`}>
        {options.map((option) => {
          const right = card.done && option.right;
          const wrong = tried.includes(option);
          const colours = right
            ? 'border-good bg-good-wash text-good'
            : wrong
              ? 'border-bad/50 bg-bad-wash text-bad'
              : 'border-edge/60 bg-paper hover:border-accent';
          const Icon = right ? Check : X;
          return (
            <button
              key={option.label}
              type="button"
              aria-pressed={right}
              // Once it is answered, long wrong answers make room for the explanation.
              hidden={card.done && !right && !short}
              onClick={() => pick(option)}
              className={`flex min-h-9 grow items-center gap-1.5 rounded-md border px-2.5 text-left text-sm font-medium tabular-nums pointer-coarse:min-h-11 ${short ? 'basis-14 justify-center' : ''} ${colours}`}
            >
              {(right || wrong) && <Icon aria-hidden strokeWidth={3} className="size-3.5 shrink-0" />}
              {option.label}
            </button>
          );
        })}
      </div>
      <p ref={feedback} role="status" aria-label="Feedback" className="scroll-mb-4 text-sm empty:-mt-2">
        {last && options.includes(last) ? (
          <>
            <strong className="font-semibold text-bad">Not quite. </strong>
            {last.objection}
          </>
        ) : (
          card.done && <span className="sr-only">Right.</span>
        )}
      </p>
    </Card>
  );
}

/** A goal or a cut: the engine judges each move. */
export function AttemptCard({
  judgement,
  ...card
}: CardProps & { readonly judgement: Judgement | null }): ReactElement {
  return (
    <Card kind="Try it" {...card}>
      <p
        role="status"
        aria-label="Feedback"
        className={`flex min-h-[2lh] gap-1.5 text-sm ${judgement?.met ? 'font-medium text-good' : ''}`}
      >
        {judgement?.met && <Check aria-hidden strokeWidth={3} className="mt-0.5 size-4 shrink-0" />}
        {judgement?.remark}
      </p>
    </Card>
  );
}
