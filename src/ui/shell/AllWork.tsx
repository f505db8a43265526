import { Download, Upload } from 'lucide-react';
import { useEffect, useState, type ReactElement } from 'react';
import { useStore } from 'zustand';
import { countOf, messageOf, quote } from '../../engine';
import { restoreAllWork, saveAllWork } from '../../state/all-work';
import { askForPersistence, checkPersistence, persistent } from '../../state/persistence';
import { Button } from '../kit/Button';
import { download } from '../kit/download';
import { FileButton } from '../kit/FileButton';

interface Outcome {
  readonly news?: string;
  readonly problem?: string;
}

async function save(): Promise<Outcome> {
  const { text, instances, whole } = await saveAllWork();
  download(`maximin-lab-work-${new Date().toISOString().slice(0, 10)}.json`, text, 'application/json');
  const saved = `The file holds ${countOf(instances, 'instance')}, your progress, your homework and your preferences.`;
  return whole
    ? { news: saved }
    : { problem: `${saved} Part of the browser’s storage could not be read, so it may lack some instances.` };
}

async function restore(file: File): Promise<Outcome> {
  const { added, present, whole } = await restoreAllWork(await file.text());
  askForPersistence();
  if (!whole)
    return {
      problem:
        'The browser’s storage is full or blocked, so not all of it will outlast this page. Keep the file.',
    };
  const already = present > 0 ? `; ${present} ${present === 1 ? 'was' : 'were'} here already` : '';
  return { news: `Restored ${countOf(added, 'instance')}${already}. Nothing was removed.` };
}

/** Says how safe the browser's storage is, and saves and restores all of it as one file. */
export function AllWork({ onRestored }: { readonly onRestored: () => void }): ReactElement {
  const isPersistent = useStore(persistent);
  const [outcome, setOutcome] = useState<Outcome>({});
  useEffect(() => void checkPersistence(), []);
  const report = (action: Promise<Outcome>, failure: string): Promise<void> =>
    action.then(setOutcome, (error: unknown) => setOutcome({ problem: `${failure}: ${messageOf(error)}.` }));

  return (
    <div className="w-full">
      <p className="pb-2 text-muted">
        {isPersistent
          ? 'This browser has agreed to keep your work, but clearing its data still removes it. A file is safer.'
          : 'A browser may clear what it keeps: Safari does after seven days without a visit. A file is safer.'}
      </p>
      <div className="flex flex-wrap gap-2">
        <Button icon={Download} onClick={() => void report(save(), 'Nothing was saved')}>
          Save all work
        </Button>
        <FileButton
          icon={Upload}
          accept=".json,application/json"
          onFile={(file) =>
            void report(restore(file), `Nothing was restored from ${quote(file.name)}`).then(onRestored)
          }
        >
          Restore from a file
        </FileButton>
      </div>
      <p role="status" className="font-medium text-good not-empty:pt-2">
        {outcome.news}
      </p>
      <p role="alert" className="wrap-anywhere text-bad not-empty:pt-2">
        {outcome.problem}
      </p>
    </div>
  );
}
