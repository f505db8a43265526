import { Download, Printer } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { fileStem, titleOf, type Homework } from '../../../../content/homework/homework';
import {
  MAX_PAPERS,
  readRoster,
  variantNames,
  type PaperContents,
} from '../../../../content/homework/papers';
import { capitalised } from '../../../../explain/words';
import { attempt, InputError } from '../../../../engine';
import {
  homeworkHasStandIns,
  latexPaper,
  writeHomeworkLatex,
  type LatexPaper,
} from '../../../../formats/homework/latex';
import { STAND_IN_WARNING } from '../../../../formats/write/escape-latex';
import { notify } from '../../../../state/notices';
import { inSlices } from '../../../../document/slices';
import { Button } from '../../../kit/Button';
import { NumberField } from '../../../kit/NumberField';
import { Segments } from '../../../kit/Segments';
import { Select } from '../../../kit/Select';
import { download } from '../../../kit/download';
import { reportFailure } from '../../../kit/failure';
import { fieldsOf } from '../../../kit/fields';
import { showDialog } from '../../../kit/overlay';
import { Papers } from './Papers';

const WHO = [
  { value: false, label: 'Numbered variants' },
  { value: true, label: 'Named students' },
];
const CONTENTS: readonly { value: PaperContents; label: string }[] = [
  { value: 'both', label: 'Exercises, then solutions' },
  { value: 'exercises', label: 'Exercises only' },
  { value: 'solutions', label: 'Solutions only' },
];
const LAST_VARIANT = 1_000_000;

function* latexPapers(homework: Homework, students: readonly string[]): Generator<LatexPaper> {
  for (const [index, student] of students.entries()) yield latexPaper(homework, student, index + 1);
}

export function Printing({ homework }: { readonly homework: Homework }): ReactElement {
  const [form, setForm] = useState({
    named: false,
    count: 2,
    first: 1,
    roster: '',
    contents: CONTENTS[0].value,
  });
  const [problem, setProblem] = useState('');
  const [written, setWritten] = useState<number | null>(null);
  const field = fieldsOf(form, (next) => {
    setForm(next);
    setProblem('');
  });
  const { named, count, first, roster, contents } = form;

  const saveLatex = async (students: readonly string[]): Promise<void> => {
    const papers: LatexPaper[] = [];
    await inSlices(latexPapers(homework, students), (slice) => setWritten(papers.push(...slice)));
    download(`${fileStem(titleOf(homework))}.tex`, writeHomeworkLatex(papers, contents), 'application/x-tex');
    if (homeworkHasStandIns(homework, students)) notify({ kind: 'problem', text: STAND_IN_WARNING });
  };
  const withStudents =
    (run: (students: readonly string[]) => void) =>
    ({ currentTarget }: { currentTarget: HTMLButtonElement }): void => {
      if (!currentTarget.form?.reportValidity() || written !== null) return;
      const students = named ? attempt(() => readRoster(roster)) : variantNames(first, count);
      if (students instanceof InputError) setProblem(`${capitalised(students.message)}.`);
      else run(students);
    };
  return (
    <form className="panel mx-auto max-w-lg space-y-3 p-5" onSubmit={(event) => event.preventDefault()}>
      <p>
        Each paper has its own numbers: those that the link gives for the name at its top. So answers worked
        on paper can be handed in here too.
      </p>
      <Segments label="Papers for" options={WHO} {...field('named')} />
      {named ? (
        <label className="flex flex-col gap-1">
          <span className="text-muted">A name or number on each line</span>
          <textarea
            spellCheck={false}
            value={roster}
            onChange={({ target }) => field('roster').onChange(target.value)}
            className="field min-h-32 py-1"
          />
        </label>
      ) : (
        <div className="grid grid-cols-2 gap-3">
          <NumberField label="Variants" min={1} max={MAX_PAPERS} {...field('count')} />
          <NumberField label="Starting from" min={1} max={LAST_VARIANT} {...field('first')} />
        </div>
      )}
      <Select label="Contents" options={CONTENTS} {...field('contents')} />
      <p role="alert" className="wrap-anywhere text-bad">
        {problem}
      </p>
      <div className="flex flex-wrap items-center gap-2">
        <Button
          look="primary"
          icon={Printer}
          onClick={withStudents((students) =>
            showDialog(<Papers homework={homework} students={students} contents={contents} />),
          )}
        >
          Preview and print
        </Button>
        <Button
          icon={Download}
          onClick={withStudents(
            (students) =>
              void saveLatex(students)
                .catch(reportFailure)
                .finally(() => setWritten(null)),
          )}
        >
          Save as LaTeX
        </Button>
        <p className="text-muted">{written !== null && `${written} written…`}</p>
      </div>
    </form>
  );
}
