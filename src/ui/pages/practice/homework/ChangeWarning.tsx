import type { ReactElement } from 'react';
import { titleOf, type Homework } from '../../../../content/homework/homework';
import { Button } from '../../../kit/Button';
import { openStage } from './navigation';

interface Props {
  /** Whether the homework on screen may have been handed out. */
  readonly isSaved: boolean;
  /** The saved homework that it was edited from. */
  readonly original?: Homework;
}

export function ChangeWarning({ isSaved, original }: Props): ReactElement {
  return (
    <div
      role="status"
      aria-label="Changes"
      className="col-span-full flex flex-wrap items-center gap-x-3 gap-y-1 rounded-lg bg-lit px-3 py-2 empty:hidden"
    >
      {isSaved ? (
        <p>
          If you have handed this out, leave it as it is. Any change, even to the title, makes another
          homework, which cannot mark the hand-ins of this one.
        </p>
      ) : (
        original && (
          <>
            <p className="min-w-0 grow basis-80 wrap-anywhere">
              <strong className="font-semibold">This is now another homework, with another link.</strong>{' '}
              Hand-ins for “<bdi>{titleOf(original)}</bdi>” are marked only there. It stays under All
              homework.
            </p>
            <Button onClick={() => openStage(original, 'choose')}>Undo the changes</Button>
          </>
        )
      )}
    </div>
  );
}
