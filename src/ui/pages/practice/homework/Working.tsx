import { ArrowLeft, ArrowRight, UserRoundPen } from 'lucide-react';
import { useEffect, useState, type ReactElement } from 'react';
import { missingFrom, type Answer } from '../../../../content/exercises';
import { exerciseFor, specTitle, titleOf } from '../../../../content/homework/homework';
import { homeworkParams, type HomeworkPlace } from '../../../../formats/homework/link';
import { saveAnswer, readStudentAnswers } from '../../../../state/homework';
import { isStorageAllowed } from '../../../../state/storage';
import { Button } from '../../../kit/Button';
import { Heading } from '../../../kit/Heading';
import { ExerciseView } from '../../../panels/exercise/ExerciseView';
import { HandingIn } from './HandingIn';
import { AllHomeworkLink, openHomework } from './navigation';

interface Props extends HomeworkPlace {
  readonly student: string;
  readonly onLeave: () => void;
}

const STEP = 'aria-[current]:border-accent aria-[current]:ring-1 aria-[current]:ring-accent';

/** One student's exercises. It says which are finished, and never which are right. */
export function Working({ homework, id, exercise: index, student, onLeave }: Props): ReactElement {
  const [exercises] = useState(() => homework.specs.map((spec) => exerciseFor(spec, student)));
  const [saved, setSaved] = useState(() => readStudentAnswers(id, student, exercises));
  useEffect(() => {
    // Otherwise a second tab would hand in answers that the first has changed since.
    const refresh = (): void => {
      if (isStorageAllowed()) setSaved(readStudentAnswers(id, student, exercises));
    };
    addEventListener('storage', refresh);
    return () => removeEventListener('storage', refresh);
  }, [id, student, exercises]);
  const go = (next: number): void => openHomework({ ...homeworkParams(homework), exercise: `${next + 1}` });
  const onChange = (answer: Answer): void =>
    setSaved({
      answers: saved.answers.with(index, answer),
      changedAt: saveAnswer(id, student, index, answer, saved.changedAt),
    });
  const missing = exercises.map((exercise, each) => missingFrom(exercise, saved.answers[each]));
  const count = exercises.length;
  return (
    <div className="flex grow flex-col gap-1.5">
      <div className="flex flex-wrap items-center gap-x-4 gap-y-1 px-1">
        <div className="flex min-w-0 grow items-center gap-2 max-md:w-full">
          <AllHomeworkLink />
          <h2 className="min-w-0 truncate font-semibold md:text-lg">
            <bdi>{titleOf(homework)}</bdi>
          </h2>
          <Button
            look="quiet"
            icon={UserRoundPen}
            label={`${student}: change name`}
            className="min-h-7! max-w-2/5! text-accent max-md:ml-auto max-md:-mr-2"
            onClick={onLeave}
          >
            <bdi className="truncate">{student}</bdi>
          </Button>
        </div>
        <nav aria-label="Exercises" className="flex flex-wrap gap-1 max-md:w-full">
          {missing.map((text, each) => (
            <Button
              key={each}
              aria-label={`Exercise ${each + 1}${text === null ? ', answered' : ''}`}
              aria-current={each === index ? 'step' : undefined}
              className={`min-h-8! min-w-7 grow px-0! md:min-w-9 ${STEP} ${text === null ? 'bg-accent-wash! font-bold underline underline-offset-4' : ''}`}
              onClick={() => go(each)}
            >
              {each + 1}
            </Button>
          ))}
          <Button
            aria-current={index === count ? 'step' : undefined}
            className={`min-h-8! ${STEP}`}
            onClick={() => go(count)}
          >
            Hand in
          </Button>
        </nav>
      </div>
      {index === count ? (
        <HandingIn homework={homework} id={id} handIn={{ student, ...saved }} missing={missing} onOpen={go} />
      ) : (
        <ExerciseView
          key={index}
          exercise={exercises[index]}
          answer={saved.answers[index]}
          onChange={onChange}
          heading={
            <Heading
              as="h3"
              className="heading scroll-mt-40"
            >{`${index + 1}. ${specTitle(homework.specs[index])}`}</Heading>
          }
          footer={
            <div className="flex min-w-0 grow items-center gap-2">
              <p role="status" className="min-w-0 grow pl-1 text-[0.8125rem] leading-tight text-muted">
                {missing[index] === null ? 'Answered. You may change it.' : 'Not finished yet.'}
              </p>
              {index > 0 && (
                <Button icon={ArrowLeft} label="Previous exercise" onClick={() => go(index - 1)} />
              )}
              <Button look="primary" icon={ArrowRight} onClick={() => go(index + 1)}>
                Next
              </Button>
            </div>
          }
        />
      )}
    </div>
  );
}
