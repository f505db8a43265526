import { memo, useEffect, useState, type ReactElement, type ReactNode } from 'react';
import { solutionOf, statementOf, type Exercise } from '../../../../content/exercises';
import { exerciseFor, specTitle, titleOf, type Homework } from '../../../../content/homework/homework';
import type { PaperContents } from '../../../../content/homework/papers';
import { inSlices } from '../../../../document/slices';
import { describePiles } from '../../../../explain/piles';
import { Checkbox } from '../../../kit/Checkbox';
import { PaperView } from '../../../kit/PaperView';
import { reportFailure } from '../../../kit/failure';
import { ExplanationView, StatementView } from '../../../panels/exercise/read-only';

/** Each solution draws several pictures, which are slow to lay out. */
const MAX_WITH_PICTURES = 10;

interface Paper {
  readonly homework: Homework;
  readonly student: string;
  readonly exercises: readonly Exercise[];
}

function* papersFor(homework: Homework, students: readonly string[]): Generator<Paper> {
  for (const student of students)
    yield { homework, student, exercises: homework.specs.map((spec) => exerciseFor(spec, student)) };
}

function Sheet({
  paper,
  suffix,
  children,
}: {
  readonly paper: Paper;
  readonly suffix?: string;
  readonly children: ReactNode;
}): ReactElement {
  return (
    <article className="space-y-4 not-first:break-before-page not-first:border-t not-first:pt-6 print:border-0! print:pt-0!">
      <h1 className="flex flex-wrap items-baseline justify-between gap-x-4 text-xl font-semibold wrap-anywhere">
        <span>
          <bdi>{titleOf(paper.homework)}</bdi>
          {suffix}
        </span>
        <bdi className="text-base font-medium">{paper.student}</bdi>
      </h1>
      {children}
    </article>
  );
}

const headingOf = ({ homework }: Paper, index: number): ReactElement => (
  <h2 className="heading">{`${index + 1}. ${specTitle(homework.specs[index])}`}</h2>
);

const Exercises = memo(function Exercises({ paper }: { readonly paper: Paper }): ReactElement {
  return (
    <Sheet paper={paper}>
      {paper.exercises.map((exercise, index) => (
        <section key={index} className="break-inside-avoid space-y-2 pb-20">
          {headingOf(paper, index)}
          <StatementView exercise={exercise} />
        </section>
      ))}
    </Sheet>
  );
});

const Solutions = memo(function Solutions({
  paper,
  pictures,
}: {
  readonly paper: Paper;
  readonly pictures: boolean;
}): ReactElement {
  return (
    <Sheet paper={paper} suffix=": solutions">
      {paper.exercises.map((exercise, index) => (
        <section key={index} className="space-y-2">
          {headingOf(paper, index)}
          <p className="break-after-avoid italic">{statementOf(exercise).question}</p>
          <div className={pictures ? 'grid grid-cols-2 gap-x-6 gap-y-2' : 'space-y-2'}>
            {solutionOf(exercise).steps.map((step, place) => (
              <div key={place} className="min-w-0 break-inside-avoid">
                <ExplanationView explanation={pictures ? step : { ...step, picture: undefined }} />
                {!pictures && step.picture && (
                  <p className="pl-4 text-xs text-muted">{describePiles(step.picture)}</p>
                )}
              </div>
            ))}
          </div>
        </section>
      ))}
    </Sheet>
  );
});

interface Props {
  readonly homework: Homework;
  readonly students: readonly string[];
  readonly contents: PaperContents;
}

/** Each paper starts a page, and the solutions come last. */
export function Papers({ homework, students, contents }: Props): ReactElement {
  const [papers, setPapers] = useState<readonly Paper[]>([]);
  const [count, setCount] = useState(0);
  const [pictures, setPictures] = useState(students.length <= MAX_WITH_PICTURES);
  useEffect(() => {
    const life = new AbortController();
    const made: Paper[] = [];
    // They are shown all at once, since each addition would lay out the whole sheet again.
    inSlices(papersFor(homework, students), (slice) => setCount(made.push(...slice)), life.signal)
      .then(() => setPapers(made))
      .catch(reportFailure);
    return () => life.abort();
  }, [homework, students]);
  const busy = papers.length < students.length;
  return (
    <PaperView
      label="Papers"
      busy={busy}
      controls={
        contents !== 'exercises' && (
          <Checkbox checked={pictures} onChange={setPictures}>
            Pictures in the solutions
          </Checkbox>
        )
      }
      status={busy && <p className="text-muted">{`${count} of ${students.length}…`}</p>}
    >
      {contents !== 'solutions' && papers.map((paper) => <Exercises key={paper.student} paper={paper} />)}
      {contents !== 'exercises' &&
        papers.map((paper) => <Solutions key={paper.student} paper={paper} pictures={pictures} />)}
    </PaperView>
  );
}
