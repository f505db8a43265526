import { useEffect, type ReactElement } from 'react';
import { titleOf } from '../../../../content/homework/homework';
import { homeworkParams, STAGES, type HomeworkPlace, type Stage } from '../../../../formats/homework/link';
import { keepAsLecturer, keptHomework } from '../../../../state/homework';
import { Segments } from '../../../kit/Segments';
import { Choosing } from './Choosing';
import { Marking } from './Marking';
import { openStage } from './places';
import { Printing } from './Printing';
import { Sharing } from './Sharing';

const LABELS: Record<Stage, string> = { choose: 'Choose', share: 'Hand out', mark: 'Mark', print: 'Print' };

export default function LecturerView({
  homework,
  id,
  stage,
}: HomeworkPlace & { readonly stage: Stage }): ReactElement {
  useEffect(() => {
    // A draft lives in the address. Once it may have been handed out, it is kept.
    if (stage !== 'choose') keepAsLecturer(homeworkParams(homework));
  }, [homework, stage]);
  return (
    <div className="space-y-2">
      <div className="flex min-h-8 flex-wrap items-center justify-between gap-x-6 gap-y-2 px-1">
        <h2 className="min-w-0 text-lg font-semibold wrap-anywhere">
          <bdi>{titleOf(homework)}</bdi>
        </h2>
        {homework.tasks.length > 0 && (
          <Segments
            label="Stage"
            className="bg-ink/6! max-sm:w-full"
            options={STAGES.map((value) => ({ value, label: LABELS[value] }))}
            value={stage}
            onChange={(next) => openStage(homework, next)}
          />
        )}
      </div>
      {stage === 'choose' && keptHomework().some(({ params }) => params.id === id) && (
        <p role="note" className="rounded-lg bg-lit px-3 py-2">
          If you have handed this out, leave it as it is. Any change, even to the title, makes another
          homework, which cannot mark the hand-ins of this one. This one stays under All homework.
        </p>
      )}
      {stage === 'choose' && <Choosing homework={homework} />}
      {stage === 'share' && <Sharing homework={homework} />}
      {stage === 'mark' && <Marking key={id} homework={homework} id={id} />}
      {stage === 'print' && <Printing homework={homework} />}
    </div>
  );
}
