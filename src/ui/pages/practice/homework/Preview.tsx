import { Users } from 'lucide-react';
import { useMemo, useState, type ReactElement, type ReactNode } from 'react';
import { mark, missingFrom, solutionOf, type Answer } from '../../../../content/exercises';
import { exerciseFor, specTitle, type ExerciseSpec } from '../../../../content/homework/homework';
import { variantNames } from '../../../../content/homework/papers';
import { Button } from '../../../kit/Button';
import { ExerciseView } from '../../../panels/exercise/ExerciseView';

interface Props {
  readonly spec: ExerciseSpec;
  readonly number: number;
}

function Trial({ spec, number, student }: Props & { readonly student: string }): ReactElement {
  const [exercise] = useState(() => exerciseFor(spec, student));
  const [answer, setAnswer] = useState<Answer>({});
  const marked = useMemo(() => mark(exercise, answer), [exercise, answer]);
  return (
    <>
      <ExerciseView
        exercise={exercise}
        answer={answer}
        onChange={setAnswer}
        feedback={
          missingFrom(exercise, answer) === null
            ? { ...marked, tone: marked.right ? 'right' : 'wrong' }
            : undefined
        }
        heading={<h3 className="heading">{`${number}. ${specTitle(spec)}`}</h3>}
      />
      <div className="flex flex-wrap items-center gap-2 pl-1">
        <p className="grow basis-40 text-muted">Only this preview says whether an answer is right.</p>
        <Button onClick={() => setAnswer(marked.right ? {} : solutionOf(exercise).answer)}>
          {marked.right ? 'Try it yourself' : 'Show an answer'}
        </Button>
      </div>
    </>
  );
}

/** An exercise with one student's numbers. The children are more buttons. */
export function Preview({ spec, number, children }: Props & { readonly children: ReactNode }): ReactElement {
  const [variant, setVariant] = useState(1);
  const [student] = variantNames(variant, 1);
  const varies = !('given' in spec) || spec.varies;
  return (
    <section aria-label="Preview" className="min-w-0 space-y-2">
      <div className="flex flex-wrap items-center justify-end gap-2">
        <Button icon={Users} className="mr-auto" disabled={!varies} onClick={() => setVariant(variant + 1)}>
          Another student’s numbers
        </Button>
        {children}
      </div>
      {!('given' in spec) && spec.kind === 'implies' && (
        <p className="px-1 text-muted">
          Students get different claims, but for equal difficulty all are true or all are false. If they are
          true, a “yes” that is passed round earns the mark.
        </p>
      )}
      <Trial key={JSON.stringify([spec, student])} spec={spec} number={number} student={student} />
    </section>
  );
}
