import { FolderOpen, Upload } from 'lucide-react';
import { useEffect, useRef, useState, type ReactElement } from 'react';
import { addHandIns, type NamedFile } from '../../../../state/hand-ins';
import { Button } from '../../../kit/Button';
import { reportFailure } from '../../../kit/failure';
import { isInField } from '../../../kit/keys';
import type { HomeworkProps } from './navigation';

let pastes = 0;

function addText({ id, homework }: HomeworkProps, text: string): void {
  pastes++;
  addHandIns(id, homework, [{ place: `Pasted text${pastes > 1 ? ` ${pastes}` : ''}`, text }]).catch(
    reportFailure,
  );
}

/** Takes hand-ins as files, folders, archives or text. While it shows, a drop or a paste anywhere is for it. */
export function Inbox({ homework, id }: HomeworkProps): ReactElement {
  const files = useRef<HTMLInputElement>(null);
  const folder = useRef<HTMLInputElement>(null);
  const [text, setText] = useState('');
  useEffect(() => {
    const listening = new AbortController();
    // Capturing comes before the shell's listeners, which would import an instance.
    const options = { capture: true, signal: listening.signal };
    const take = (event: Event, transfer: DataTransfer | null): void => {
      const plain = isInField(event) ? '' : (transfer?.getData('text/plain') ?? '');
      if (transfer?.files.length)
        droppedFiles(transfer)
          .then((found) => addHandIns(id, homework, found))
          .catch(reportFailure);
      else if (plain.trim()) addText({ id, homework }, plain);
      else return;
      event.preventDefault();
      event.stopPropagation();
    };
    addEventListener('drop', (event) => take(event, event.dataTransfer), options);
    addEventListener('paste', (event) => take(event, event.clipboardData), options);
    return () => listening.abort();
  }, [id, homework]);
  const onChoose = ({ target }: { target: HTMLInputElement }): void => {
    addHandIns(id, homework, namedFiles(target.files)).catch(reportFailure);
    // So that choosing the same file again counts as a change.
    target.value = '';
  };
  return (
    <section className="panel grid gap-4 p-4 md:grid-cols-2">
      <div className="space-y-2">
        <h3 className="heading">Drop the hand-ins anywhere on this page</h3>
        <p className="text-muted">
          Files, a folder, or the zip that Moodle or Canvas exports. They stay in this tab, until you close or
          reload it.
        </p>
        <div className="flex flex-wrap gap-2">
          <Button icon={Upload} onClick={() => files.current?.click()}>
            Choose files
          </Button>
          <Button icon={FolderOpen} onClick={() => folder.current?.click()}>
            Choose a folder
          </Button>
        </div>
        <input ref={files} type="file" multiple hidden onChange={onChoose} />
        <input ref={folder} type="file" hidden onChange={onChoose} {...{ webkitdirectory: '' }} />
      </div>
      <form
        className="flex flex-col items-end gap-2"
        onSubmit={(event) => {
          event.preventDefault();
          if (text.trim()) addText({ id, homework }, text);
          setText('');
        }}
      >
        <textarea
          aria-label="Pasted hand-ins"
          placeholder="Or paste their lines. Other text is ignored."
          spellCheck={false}
          value={text}
          onChange={({ target }) => setText(target.value)}
          className="field min-h-14 w-full grow py-1"
        />
        <Button type="submit" aria-disabled={!text.trim()}>
          Mark these lines
        </Button>
      </form>
    </section>
  );
}

function namedFiles(files: FileList | null): NamedFile[] {
  return [...(files ?? [])].map((file) => ({ path: file.webkitRelativePath || file.name, file }));
}

/** Folders are opened, since Safari unpacks a zip as it downloads it. Call it while the event is being handled. */
async function droppedFiles({ items }: DataTransfer): Promise<NamedFile[]> {
  const found = [...items].map(async (item) => {
    const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
    if (entry?.isDirectory) return filesIn(entry);
    return file ? [{ path: file.name, file }] : [];
  });
  return (await Promise.all(found)).flat();
}

async function filesIn(entry: FileSystemEntry): Promise<NamedFile[]> {
  if (!entry.isDirectory) {
    const file = await new Promise<File>((resolve, reject) =>
      (entry as FileSystemFileEntry).file(resolve, reject),
    );
    return [{ path: entry.fullPath.slice(1), file }];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const files: NamedFile[] = [];
  // Each call gives at most a hundred entries.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (batch.length === 0) return files;
    files.push(...(await Promise.all(batch.map(filesIn))).flat());
  }
}
