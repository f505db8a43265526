import type { ReactElement } from 'react';
import { NOT_AN_EXAMINATION, type Homework } from '../../../../content/homework/homework';
import { homeworkParams } from '../../../../formats/homework/link';
import { LinkOffer } from '../../../panels/share/LinkOffer';
import { useAddress } from '../../../panels/share/useAddress';

export function Sharing({ homework }: { readonly homework: Homework }): ReactElement {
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
