import { useId, useState, type ReactElement } from 'react';
import { NOT_AN_EXAMINATION, titleOf, type Homework } from '../../../../content/homework/homework';
import { MAX_NAME_LENGTH, readStudent } from '../../../../content/homework/student';
import { attempt, countOf, InputError } from '../../../../engine';
import { capitalised } from '../../../../explain/words';
import { homeworkParams, type HomeworkPlace } from '../../../../formats/homework/link';
import { saveAsStudent, studentOf } from '../../../../state/homework';
import { Button } from '../../../kit/Button';
import { Heading } from '../../../kit/Heading';
import { Working } from './Working';
import { AllHomeworkLink } from './navigation';

interface Props {
  readonly homework: Homework;
  /** The student's previous name, while she is changing it. */
  readonly before: string | null;
  readonly onStart: (student: string) => void;
}

function NameForm({ homework, before, onStart }: Props): ReactElement {
  const id = useId();
  const [typed, setTyped] = useState('');
  const [problem, setProblem] = useState('');
  return (
    <form
      className="panel mx-auto max-w-lg space-y-3 p-5"
      onSubmit={(event) => {
        event.preventDefault();
        const student = attempt(() => readStudent(typed));
        if (student instanceof InputError) setProblem(`${capitalised(student.message)}.`);
        else onStart(student);
      }}
    >
      <p>
        <AllHomeworkLink />
      </p>
      <Heading className="scroll-mt-16 text-lg font-semibold wrap-anywhere">
        <bdi>{titleOf(homework)}</bdi>
      </Heading>
      <p>
        {countOf(homework.specs.length, 'exercise')}. Your numbers are made from your name, so give it as your
        lecturer asked. Your answers stay on this device until you hand them in yourself.
      </p>
      <label htmlFor={id} className="heading block">
        Your name or student number
      </label>
      <div className="flex gap-2">
        <input
          id={id}
          dir="auto"
          autoComplete="off"
          maxLength={MAX_NAME_LENGTH}
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
          className="field w-0 grow"
        />
        <Button type="submit" look="primary">
          Start
        </Button>
      </div>
      <p role="alert" className="text-bad">
        {problem}
      </p>
      {before !== null && (
        <div className="space-y-2 rounded-lg bg-lit px-3 py-2">
          <p>
            Another name gets other numbers, and starts afresh. The answers so far stay under the old one.
          </p>
          <Button onClick={() => onStart(before)}>
            <bdi className="truncate">{`Continue as ${before}`}</bdi>
          </Button>
        </div>
      )}
      <p className="text-muted">{NOT_AN_EXAMINATION}</p>
    </form>
  );
}

/** Her name stays out of the address, so that she can pass the link on. */
export function StudentView(place: HomeworkPlace): ReactElement {
  const [student, setStudent] = useState(() => studentOf(place.id));
  const [renaming, setRenaming] = useState(false);
  const choose = (name: string): void => {
    saveAsStudent(homeworkParams(place.homework), name);
    setStudent(name);
    setRenaming(false);
  };
  return student === null || renaming ? (
    <NameForm homework={place.homework} before={student} onStart={choose} />
  ) : (
    <Working {...place} student={student} onLeave={() => setRenaming(true)} />
  );
}
