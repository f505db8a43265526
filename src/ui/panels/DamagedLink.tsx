import { Unlink } from 'lucide-react';
import type { ReactElement } from 'react';
import { navigate } from '../../state/app';
import { currentPointer } from '../../state/resume';
import { Button } from '../kit/Button';

/** Shown in place of any instance, so that nobody takes another instance for the one in the link. */
export function DamagedLink({ problem }: { readonly problem: string }): ReactElement {
  return (
    <div role="alert" className="panel mx-auto mt-[10vh] w-[min(34rem,100%-1.5rem)] space-y-3 p-6">
      <h2 className="flex items-center gap-2 text-lg font-semibold">
        <Unlink aria-hidden className="size-5 text-bad" />
        This link cannot be opened
      </h2>
      <p className="rounded-md bg-bad-wash px-3 py-2 wrap-anywhere text-bad first-letter:uppercase">
        {problem.endsWith('.') ? problem : `${problem}.`}
      </p>
      <p className="text-muted">
        {currentPointer()
          ? 'If you have it in a file, Import opens that. A file of all your work is restored under Recent instances.'
          : 'Correct it in the address bar, or ask for the link again: it may have been cut short on its way.'}
      </p>
      <Button onClick={() => navigate('explore')}>Leave the link and open Explore</Button>
    </div>
  );
}
