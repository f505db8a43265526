import type { ReactElement } from 'react';
import type { Answer, ExerciseKind, ExerciseOf } from '../../../content/exercises';
import type { PilesPicture } from '../../../explain/picture';
import type { GraphActions } from '../graph/actions';

export interface Editing<Kind extends ExerciseKind> {
  readonly exercise: ExerciseOf<Kind>;
  readonly answer: Answer;
  readonly onChange: (answer: Answer) => void;
}

/** What a kind of exercise puts on the screen while it is answered. None of it says whether the answer is right. */
export interface Editor {
  readonly controls: ReactElement;
  /** Takes the place of the statement's table. */
  readonly table?: ReactElement | null;
  readonly picture?: PilesPicture;
  readonly actions?: GraphActions;
}
