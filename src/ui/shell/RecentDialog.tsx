import { Trash2, Undo2 } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { messageOf } from '../../engine';
import { readLink } from '../../formats/link/read';
import { adopt, navigate } from '../../state/app';
import { listRecent, renameRecent, storeRecent, type Recent } from '../../state/recent';
import { removeStored } from '../../state/storage';
import { Button } from '../kit/Button';
import { Dialog } from '../kit/Dialog';
import { closeDialog } from '../kit/overlay';

const WHEN = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

export default function RecentDialog(): ReactElement {
  const [entries, setEntries] = useState(listRecent);
  // A deleted entry keeps its line until the dialog closes, so that it can be brought back.
  const [deleted, setDeleted] = useState<readonly string[]>([]);
  const [problem, setProblem] = useState('');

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
    renameRecent(key, name);
    setEntries(entries.map((entry) => (entry.key === key ? { ...entry, name } : entry)));
  };
  const toggleDeleted = (entry: Recent): void => {
    const gone = deleted.includes(entry.key);
    if (gone) storeRecent(entry);
    else removeStored(entry.key);
    setDeleted(gone ? deleted.filter((key) => key !== entry.key) : [...deleted, entry.key]);
  };

  return (
    <Dialog title="Recent instances">
      <p className="pb-2 text-muted">
        {entries.length === 0
          ? 'Nothing yet. Whatever you edit, import or generate is kept here, in this browser.'
          : 'Your work is kept in this browser. Name an instance to keep it for good; the oldest unnamed ones make way after 50.'}
      </p>
      <p role="alert" className="text-bad">
        {problem}
      </p>
      <ul>
        {entries.map((entry) => {
          const gone = deleted.includes(entry.key);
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
