import { FolderOpen, Upload } from 'lucide-react';
import { useEffect, useRef, useState, type ReactElement } from 'react';
import type { Homework } from '../../../../content/homework/homework';
import { addHandIns } from '../../../../state/hand-ins';
import { Button } from '../../../kit/Button';
import { reportFailure } from '../../../kit/failure';
import { isInField } from '../../../kit/keys';
import { droppedFiles, namedFiles } from './dropped-files';

interface Props {
  readonly homework: Homework;
  readonly id: string;
}

let pastes = 0;

function addText({ id, homework }: Props, text: string): void {
  pastes++;
  addHandIns(id, homework, [{ place: `Pasted text${pastes > 1 ? ` ${pastes}` : ''}`, text }]).catch(
    reportFailure,
  );
}

/** Takes hand-ins as files, folders, archives or text. While it shows, a drop or a paste anywhere is for it. */
export function Inbox({ homework, id }: Props): ReactElement {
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
