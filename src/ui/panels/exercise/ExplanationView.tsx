import type { ReactElement } from 'react';
import type { Explanation } from '../../../content/exercises';
import { MovingPicture } from '../proof/MovingPicture';
import { ValueTable } from '../ValueTable';

/** A mark, a hint or a step of a solution, on its own. */
export function ExplanationView({
  explanation: { text, table, picture },
}: {
  readonly explanation: Explanation;
}): ReactElement {
  return (
    <div className="break-inside-avoid space-y-2">
      <p>{text}</p>
      {table && <ValueTable {...table} />}
      {picture && <MovingPicture picture={picture} className="mx-auto h-60 max-w-xl" />}
    </div>
  );
}
