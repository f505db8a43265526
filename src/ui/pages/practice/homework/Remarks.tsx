import type { ReactElement } from 'react';
import { titleOf } from '../../../../content/homework/homework';
import type { Marked, Remark } from '../../../../content/homework/marking';
import { capitalised } from '../../../../explain/words';
import { storedHomework } from '../../../../state/homework';
import { Button } from '../../../kit/Button';
import { PageLink } from '../../../panels/PageLink';

/** Those that cost a student her marks come first. */
const ORDER: readonly Remark['kind'][] = ['damaged', 'other homework', 'no hand-in', 'same name', 'repeated'];

interface Props {
  readonly remarks: readonly Remark[];
  readonly onCount: (handIn: Marked) => void;
}

export function Remarks({ remarks, onCount }: Props): ReactElement {
  const sorted = remarks.toSorted((a, b) => ORDER.indexOf(a.kind) - ORDER.indexOf(b.kind));
  const saved = storedHomework().filter(({ isLecturer }) => isLecturer);
  const linkTo = (id?: string): ReactElement | undefined => {
    const params = saved.find((each) => each.params.id === id)?.params;
    return (
      params && (
        <PageLink
          page="practice"
          params={{ part: 'homework', ...params, stage: 'mark' }}
          className="block py-1 font-medium text-accent hover:underline"
        >
          Open “<bdi>{titleOf({ title: params.title ?? '' })}</bdi>”, and add it there
        </PageLink>
      )
    );
  };
  return (
    <section className="panel p-4">
      <h3 className="heading pb-2">To check</h3>
      <ul aria-label="To check" tabIndex={0} className="relative max-h-80 overflow-y-auto">
        {sorted.map(({ kind, place, text, answered, alternative }, index) => (
          <li key={index} className="space-y-1 border-t py-2 wrap-anywhere">
            <p>
              <strong className={`font-semibold ${kind === 'repeated' ? '' : 'text-bad'}`}>
                {capitalised(kind)}:
              </strong>{' '}
              <bdi>{place}</bdi>
            </p>
            <p className="text-muted">{`${capitalised(text)}.`}</p>
            {linkTo(answered)}
            {alternative && <Button onClick={() => onCount(alternative)}>Count these instead</Button>}
          </li>
        ))}
      </ul>
    </section>
  );
}
