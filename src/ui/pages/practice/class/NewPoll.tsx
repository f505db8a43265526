import { Trash2 } from 'lucide-react';
import { useState, type FormEvent, type ReactElement } from 'react';
import { useStore } from 'zustand';
import { capitalised, listOf } from '../../../../content/words';
import { createPoll, POINTS, type Poll } from '../../../../document/poll';
import { attempt, InputError } from '../../../../engine';
import { paramsOfCollecting } from '../../../../formats/poll/links';
import { pollId } from '../../../../formats/poll/reply';
import { navigate } from '../../../../state/app';
import { notify } from '../../../../state/notices';
import { addReplies, collections, removeCollection, type Collection } from '../../../../state/polls';
import { Button } from '../../../kit/Button';
import { Segments } from '../../../kit/Segments';
import { repliesText } from './ReplyTable';

const KINDS = [
  { value: 'goods', label: 'Goods, which people want' },
  { value: 'chores', label: 'Chores' },
] as const;

const EXAMPLES = { goods: 'Piano\nSofa\nBike', chores: 'Dishes\nFloors\nBins' };

function remove({ poll, replies }: Collection): void {
  removeCollection(poll);
  notify({
    kind: 'news',
    text: 'The list and its replies were removed.',
    action: { label: 'Undo', run: () => addReplies(poll, replies) },
  });
}

/** Where a lecturer names what is to be divided, or goes back to an earlier list. */
export function NewPoll(): ReactElement {
  const [kind, setKind] = useState<Poll['kind']>('goods');
  const [text, setText] = useState('');
  const [problem, setProblem] = useState('');
  const earlier = useStore(collections);
  const start = (event: FormEvent): void => {
    event.preventDefault();
    const poll = attempt(() => createPoll(kind, text.split(text.trim().includes('\n') ? '\n' : ',')));
    if (poll instanceof InputError) setProblem(`${capitalised(poll.message)}.`);
    else navigate('practice', paramsOfCollecting(poll));
  };
  return (
    <div className="mx-auto max-w-xl space-y-3">
      <form onSubmit={start} className="panel space-y-3 p-4">
        <h2 className="text-xl font-semibold">Divide things by the class’s own values</h2>
        <p className="text-muted">
          Name some things and show a QR code. Each student spreads {POINTS} points over them on a phone, and
          posts a short reply in your usual chat. Paste the chat here, and share the result. Nothing is
          uploaded.
        </p>
        <Segments label="Kind" options={KINDS} value={kind} onChange={setKind} />
        <label className="block space-y-1">
          <span className="heading block">The {kind}, one on each line</span>
          <textarea
            rows={6}
            className="field h-auto! w-full py-1.5 placeholder:text-muted"
            placeholder={EXAMPLES[kind]}
            value={text}
            onChange={({ target }) => setText(target.value)}
          />
        </label>
        <p role="alert" className="text-bad wrap-anywhere empty:hidden">
          {problem}
        </p>
        <Button look="primary" type="submit">
          Start collecting
        </Button>
      </form>
      {earlier.length > 0 && (
        <section className="panel p-4">
          <h2 className="heading pb-1">Earlier lists on this device</h2>
          <ul>
            {earlier.toReversed().map((each) => (
              <li key={pollId(each.poll)} className="flex items-center gap-2 border-t py-1">
                <button
                  type="button"
                  className="min-h-8 min-w-0 grow text-left wrap-anywhere hover:underline"
                  onClick={() => navigate('practice', paramsOfCollecting(each.poll))}
                >
                  {listOf(each.poll.items)}{' '}
                  <span className="text-muted">({repliesText(each.replies.length)})</span>
                </button>
                <Button
                  look="quiet"
                  icon={Trash2}
                  label={`Remove the list of ${listOf(each.poll.items)}`}
                  onClick={() => remove(each)}
                />
              </li>
            ))}
          </ul>
        </section>
      )}
    </div>
  );
}
