import type { ReactElement } from 'react';
import type { Marked, Remark } from '../../../../content/homework/marking';
import { capitalised } from '../../../../content/words';
import { Button } from '../../../kit/Button';

/** Those that cost a student her marks come first. */
const ORDER: readonly Remark['kind'][] = ['damaged', 'foreign', 'no hand-in', 'same name', 'repeated'];

interface Props {
  readonly remarks: readonly Remark[];
  readonly onCount: (handIn: Marked) => void;
}

export function Remarks({ remarks, onCount }: Props): ReactElement {
  const sorted = remarks.toSorted((a, b) => ORDER.indexOf(a.kind) - ORDER.indexOf(b.kind));
  return (
    <section className="panel p-4">
      <h3 className="heading pb-2">To check</h3>
      <ul aria-label="To check" tabIndex={0} className="relative max-h-80 overflow-y-auto">
        {sorted.map(({ kind, place, text, alternative }, index) => (
          <li key={index} className="space-y-1 border-t py-2 wrap-anywhere">
            <p>
              <strong className={`font-semibold ${kind === 'repeated' ? '' : 'text-bad'}`}>
                {capitalised(kind)}:
              </strong>{' '}
              <bdi>{place}</bdi>
            </p>
            <p className="text-muted">{`${capitalised(text)}.`}</p>
            {alternative && <Button onClick={() => onCount(alternative)}>Count these instead</Button>}
          </li>
        ))}
      </ul>
    </section>
  );
}
