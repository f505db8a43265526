import { useEffect, type ReactElement } from 'react';
import { NOT_AN_EXAMINATION, titleOf, type Homework } from '../../../../content/homework/homework';
import { homeworkParams, STAGES, type HomeworkPlace, type Stage } from '../../../../formats/homework/link';
import { saveAsLecturer } from '../../../../state/homework';
import { Segments } from '../../../kit/Segments';
import { useHeadingFocus } from '../../../kit/focus';
import { useShareInstead } from '../../../kit/page-info';
import { LinkOffer } from '../../../panels/share/LinkOffer';
import { useAddress } from '../../../panels/share/useAddress';
import { Choosing } from './Choosing';
import { Marking } from './Marking';
import { Printing } from './Printing';
import { AllHomeworkLink, openStage } from './navigation';

const LABELS: Record<Stage, string> = { choose: 'Choose', share: 'Hand out', mark: 'Mark', print: 'Print' };

export default function LecturerView({
  homework,
  id,
  stage,
}: HomeworkPlace & { readonly stage: Stage }): ReactElement {
  useEffect(() => {
    // A draft lives only in the address. It is saved once it may have been handed out.
    if (stage !== 'choose') saveAsLecturer(homeworkParams(homework));
  }, [homework, stage]);
  useShareInstead(
    homework.specs.length > 0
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
        {homework.specs.length > 0 && (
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

function Sharing({ homework }: { readonly homework: Homework }): ReactElement {
  const params = homeworkParams(homework);
  const address = useAddress('practice', { part: 'homework', ...params });
  return (
    <section className="panel mx-auto max-w-4xl p-5">
      {address && (
        <LinkOffer address={address} hint="One link for the whole class. Each student gets her own numbers.">
          <div className="space-y-3">
            <p className="finding">{NOT_AN_EXAMINATION}</p>
            <p>
              Say whether students should give their name or their number, and where to hand in: an assignment
              in your course system, a form or mail.
            </p>
            <p className="text-muted">
              Hand out this link, and not the one in the address bar, which opens these screens. Keep it,
              since it is all that marking needs. This homework’s code is {params.id}. Any change to the title
              or the exercises makes another homework, with another link.
            </p>
          </div>
        </LinkOffer>
      )}
    </section>
  );
}
