import { Download } from 'lucide-react';
import type { ReactElement } from 'react';
import { fileStem, titleOf, type Homework } from '../../../../content/homework/homework';
import type { HandIn } from '../../../../content/homework/marking';
import { writeHandIn } from '../../../../formats/homework/hand-in';
import { Button } from '../../../kit/Button';
import { download } from '../../../kit/download';
import { Heading } from '../../../kit/Heading';
import { CopyField } from '../../../panels/share/CopyField';

interface Props {
  readonly homework: Homework;
  readonly id: string;
  readonly handIn: HandIn;
  /** For each exercise, what its answer still lacks. */
  readonly missing: readonly (string | null)[];
  readonly onOpen: (exercise: number) => void;
}

export function HandingIn({ homework, id, handIn, missing, onOpen }: Props): ReactElement {
  const line = writeHandIn(id, handIn);
  const answered = missing.filter((text) => text === null).length;
  return (
    <section className="panel mx-auto w-full max-w-2xl space-y-4 p-5">
      <Heading as="h3" className="finding scroll-mt-40">
        {`You have answered ${answered} of ${missing.length}.`}
      </Heading>
      {answered < missing.length && (
        <ul className="space-y-1.5">
          {missing.map(
            (text, index) =>
              text !== null && (
                <li key={index} className="flex items-center gap-3">
                  <Button onClick={() => onOpen(index)}>{`Finish ${index + 1}`}</Button>
                  <span className="min-w-0 wrap-anywhere text-muted">{text}</span>
                </li>
              ),
          )}
        </ul>
      )}
      <p>
        <strong className="font-semibold">Nothing has been sent.</strong> Give your lecturer the file or the
        text, in the way that your course asks for. Each holds your name and your answers. If you change an
        answer, hand in again: the latest counts.
      </p>
      <Button
        look="primary"
        icon={Download}
        onClick={() => download(`${fileStem(handIn.student, titleOf(homework))}.txt`, `${line}\n`)}
      >
        Save the file
      </Button>
      <CopyField
        key={line}
        label="Hand-in as text"
        hint="The same in one line, for a text box or a message."
        text={line}
      />
    </section>
  );
}
