import { Check, CircleHelp, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { verdictWord } from '../../../content/verdicts';
import type { Holds } from '../../../notions';

export function verdictColours(holds: Holds | undefined): string {
  if (holds === true) return 'border-good/50 bg-good-wash text-good';
  return holds === false
    ? 'border-bad/50 bg-bad-wash text-bad'
    : 'border-edge/60 border-dashed bg-paper text-muted';
}

export function VerdictIcon({ holds }: { readonly holds: Holds | undefined }): ReactElement {
  const Icon = holds === true ? Check : holds === false ? X : CircleHelp;
  return (
    <Icon aria-hidden strokeWidth={holds === true || holds === false ? 3 : 2} className="size-3.5 shrink-0" />
  );
}

export function VerdictMark({ holds }: { readonly holds: Holds | undefined }): ReactElement {
  return (
    <span
      className={`inline-flex items-center gap-1 rounded-full border px-2 py-0.5 text-xs font-semibold ${verdictColours(holds)}`}
    >
      <VerdictIcon holds={holds} />
      {verdictWord(holds)}
    </span>
  );
}
