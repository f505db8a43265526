import { useEffect, type ReactElement } from 'react';
import { titleOf } from '../../../../content/homework/homework';
import { homeworkParams, STAGES, type HomeworkPlace, type Stage } from '../../../../formats/homework/link';
import { saveAsLecturer } from '../../../../state/homework';
import { Segments } from '../../../kit/Segments';
import { useShareInstead } from '../../../kit/share-instead';
import { useHeadingFocus } from '../../../kit/useHeadingFocus';
import { AllHomeworkLink } from './AllHomeworkLink';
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
    if (stage !== 'choose') saveAsLecturer(homeworkParams(homework));
  }, [homework, stage]);
  useShareInstead(
    homework.tasks.length > 0
      ? {
          params: { part: 'homework', ...homeworkParams(homework) },
          hint: 'This is the students’ link. It opens the exercises, and not your screens with the solutions.',
          onShare: () => saveAsLecturer(homeworkParams(homework)),
        }
      : null,
  );
  const heading = useHeadingFocus({ screen: `${stage} ${id}` });
  return (
    <div className="space-y-2">
      <div className="flex min-h-8 flex-wrap items-center justify-between gap-x-6 gap-y-2 px-1">
        <div className="flex min-w-0 items-baseline gap-3">
          <AllHomeworkLink />
          <h2
            ref={heading}
            tabIndex={-1}
            className="min-w-0 scroll-mt-16 text-lg font-semibold wrap-anywhere outline-none"
          >
            <bdi>{titleOf(homework)}</bdi>
          </h2>
        </div>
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
      {stage === 'choose' && <Choosing homework={homework} id={id} />}
      {stage === 'share' && <Sharing homework={homework} />}
      {stage === 'mark' && <Marking key={id} homework={homework} id={id} />}
      {stage === 'print' && <Printing homework={homework} />}
    </div>
  );
}
