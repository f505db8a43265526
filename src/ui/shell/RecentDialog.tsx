import { Trash2, Undo2 } from 'lucide-react';
import { useEffect, useRef, useState, type ReactElement } from 'react';
import { messageOf } from '../../engine';
import { readLink } from '../../formats/link/read';
import { adopt, navigate } from '../../state/app';
import { askForPersistence } from '../../state/persistence';
import { allSaved } from '../../state/recent';
import { MAX_UNNAMED, type Recent } from '../../state/recent-entry';
import { deleteRecent, listRecent, renameRecent, storeRecent, unstored } from '../../state/recent-store';
import { Button } from '../kit/Button';
import { Dialog } from '../kit/Dialog';
import { closeDialog } from '../kit/overlay';
import { AllWork } from './AllWork';

const WHEN = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

const REFUSED = 'The browser’s storage is full or blocked, so that change was not kept.';
const UNSAVED =
  'The browser’s storage is full or blocked, so some of this work will go when the page does. “Save all work” keeps it.';
const UNREAD = 'Part of the browser’s storage could not be read, so some work may be missing here.';

export default function RecentDialog(): ReactElement {
  const [entries, setEntries] = useState<readonly Recent[]>();
  // A deleted entry keeps its line until the dialog closes, so that it can be brought back.
  const [deleted, setDeleted] = useState<readonly Recent[]>([]);
  const [problem, setProblem] = useState('');
  // Firefox's question would interrupt the typing, so it waits until the field is left.
  const named = useRef(false);
  const [restores, setRestores] = useState(0);
  useEffect(() => {
    void allSaved()
      .then(() => listRecent())
      .then((list) => {
        setEntries(list.entries);
        setProblem(unstored.getState().length > 0 ? UNSAVED : list.fault ? UNREAD : '');
      });
  }, [restores]);
  const askIfNamed = (): void => {
    if (named.current) askForPersistence();
  };
  useEffect(() => askIfNamed, []);
  const isDeleted = ({ key }: Recent): boolean => deleted.some((entry) => entry.key === key);
  const lines = [
    ...(entries ?? []),
    ...deleted.filter(({ key }) => !entries?.some((entry) => entry.key === key)),
  ];
  const check = (change: Promise<boolean>): void => void change.then((done) => done || setProblem(REFUSED));

  const open = async (entry: Recent): Promise<void> => {
    try {
      const { doc } = await readLink(entry.link);
      if (doc) adopt(doc, {}, entry);
      navigate('explore');
      closeDialog();
    } catch (error) {
      setProblem(`That entry is damaged: ${messageOf(error)}.`);
    }
  };
  const rename = (key: string, name: string): void => {
    named.current = true;
    check(renameRecent(key, name.trim()));
    setEntries(lines.map((entry) => (entry.key === key ? { ...entry, name } : entry)));
  };
  const toggleDeleted = (entry: Recent): void => {
    const gone = isDeleted(entry);
    check(gone ? storeRecent({ ...entry, name: entry.name.trim() }) : deleteRecent(entry.key));
    setEntries(lines);
    setDeleted(gone ? deleted.filter(({ key }) => key !== entry.key) : [...deleted, entry]);
  };

  return (
    <Dialog
      title="Recent instances"
      actions={<AllWork onRestored={() => setRestores((count) => count + 1)} />}
    >
      <p className="pb-2 text-muted">
        {!entries
          ? 'Reading…'
          : lines.length === 0
            ? 'Nothing yet. Whatever you edit, import or generate is kept here, in this browser.'
            : `Only this browser has your work. The oldest instances make way after ${MAX_UNNAMED}, unless they are named or were restored.`}
      </p>
      <p role="alert" className="text-bad not-empty:pb-2">
        {problem}
      </p>
      <ul>
        {lines.map((entry) => {
          const gone = isDeleted(entry);
          return (
            <li key={entry.key} className="border-t py-2.5">
              <div className="flex gap-2">
                <input
                  aria-label={`Name for ${entry.summary}`}
                  dir="auto"
                  placeholder="Unnamed"
                  maxLength={100}
                  disabled={gone}
                  value={entry.name}
                  onChange={({ target }) => rename(entry.key, target.value)}
                  onBlur={askIfNamed}
                  className="field grow placeholder:text-muted disabled:line-through disabled:opacity-50"
                />
                <Button disabled={gone} onClick={() => void open(entry)}>
                  Open
                </Button>
                <Button
                  look="quiet"
                  icon={gone ? Undo2 : Trash2}
                  label={gone ? 'Bring back' : 'Delete'}
                  onClick={() => toggleDeleted(entry)}
                />
              </div>
              <p className="pt-1 text-xs wrap-anywhere text-muted">{`${gone ? 'Deleted. ' : ''}${entry.summary} · ${WHEN.format(entry.savedAt)}`}</p>
            </li>
          );
        })}
      </ul>
    </Dialog>
  );
}
