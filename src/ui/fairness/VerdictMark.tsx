import { Check, CircleHelp, X } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Holds } from '../../core/fairness/verdict';

/** Undefined is a verdict that has not been asked yet. */
export function verdictLook(holds: Holds | undefined): { readonly word: string; readonly colours: string } {
  if (holds === true) return { word: 'holds', colours: 'border-good/50 bg-good-wash text-good' };
  if (holds === false) return { word: 'fails', colours: 'border-bad/50 bg-bad-wash text-bad' };
  return {
    word: holds === null ? 'undecided' : 'checking',
    colours: 'border-edge/60 border-dashed bg-paper text-muted',
  };
}

export function VerdictIcon({ holds }: { readonly holds: Holds | undefined }): ReactElement {
  const Icon = holds === true ? Check : holds === false ? X : CircleHelp;
  return (
    <Icon aria-hidden strokeWidth={holds === true || holds === false ? 3 : 2} className="size-3.5 shrink-0" />
  );
}

export function VerdictMark({ holds }: { readonly holds: Holds | undefined }): ReactElement {
  const { word, colours } = verdictLook(holds);
  return (
    <span
      className={`inline-flex items-center gap-1 rounded-full border px-2 py-0.5 text-xs font-semibold ${colours}`}
    >
      <VerdictIcon holds={holds} />
      {word}
    </span>
  );
}
