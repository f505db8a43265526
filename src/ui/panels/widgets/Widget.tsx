// This folder has the question widgets of both lessons and exercises. A widget edits an answer, and never scores it.

import type { ReactElement, ReactNode, Ref } from 'react';
import type { PilesPicture } from '../../../explain/picture';
import type { ValueTableProps } from '../ValueTable';
import type { GraphActions } from '../graph/actions';

/** The parts of an open question, for the page to lay out. */
export interface Widget<Picture = PilesPicture> {
  readonly controls?: ReactNode;
  /** Replaces the question's own table; null hides it. */
  readonly table?: ValueTableProps | null;
  readonly picture?: Picture;
  /** What pressing and dragging do in the picture. */
  readonly actions?: GraphActions;
}

const OPENINGS = {
  right: { text: 'Right.', colour: 'text-good' },
  wrong: { text: 'Not quite.', colour: 'text-bad' },
  unfinished: { text: 'Not finished.', colour: '' },
  hint: { text: 'Hint.', colour: 'text-accent' },
  solution: { text: 'Solution.', colour: 'text-accent' },
};

export interface Feedback {
  readonly text: string;
  readonly tone?: keyof typeof OPENINGS;
}

interface Props {
  readonly prompt: ReactNode;
  readonly controls?: ReactNode;
  readonly feedback?: Feedback;
  /** The question is over, so the feedback matters more than the prompt. */
  readonly closed?: boolean;
  readonly ref?: Ref<HTMLElement>;
}

export function YourTurn({ prompt, controls, feedback, closed, ref }: Props): ReactElement {
  const opening = feedback?.tone && OPENINGS[feedback.tone];
  return (
    <section
      ref={ref}
      aria-label="Your turn"
      className={`space-y-1.5 rounded-lg ${closed ? 'pb-1.5' : 'bg-accent-wash p-2'}`}
    >
      <p className={`px-0.5 ${closed ? 'text-[0.88em] text-muted' : 'font-semibold'}`}>{prompt}</p>
      {controls}
      <p
        role="status"
        aria-label="Feedback"
        className={`scroll-mb-16 px-0.5 wrap-anywhere empty:-mt-1.5 ${closed ? '' : 'text-[0.93em] leading-snug'}`}
      >
        {opening && <strong className={`font-semibold ${opening.colour}`}>{opening.text} </strong>}
        {feedback?.text}
      </p>
    </section>
  );
}
