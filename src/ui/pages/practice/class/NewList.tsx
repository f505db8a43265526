import { Pencil, Trash2 } from 'lucide-react';
import { useEffect, useState, type FormEvent, type ReactElement } from 'react';
import { createStore, useStore } from 'zustand';
import { createList, LIST_KINDS, POINTS, type ItemList } from '../../../../document/item-list';
import { attempt, InputError } from '../../../../engine';
import { capitalised, listOf } from '../../../../explain/words';
import { paramsOfCollecting, paramsOfItemList } from '../../../../formats/item-list/links';
import { listId } from '../../../../formats/item-list/reply';
import { divideOwnThings, navigate } from '../../../../state/app';
import {
  collectionOf,
  collections,
  removeCollection,
  saveCollection,
  type Collection,
} from '../../../../state/collections';
import { notify } from '../../../../state/notices';
import { Button } from '../../../kit/Button';
import { Heading } from '../../../kit/Heading';
import { Segments } from '../../../kit/Segments';
import { KIND_WORDS, repliesText } from './words';

const KINDS = LIST_KINDS.map((value) => ({ value, label: KIND_WORDS[value].label }));

const WAYS = [
  {
    onDevice: true,
    title: 'A few people, here on this device',
    detail: 'Pass it round. Someone may count double.',
  },
  {
    onDevice: false,
    title: 'A class or a group, by link',
    detail: 'Show a QR code, and collect the replies.',
  },
];

/** The list that the form for a new one starts from. */
const listToChange = createStore<Collection | null>(() => null);

function remove(collection: Collection): void {
  removeCollection(collection.list);
  notify({
    kind: 'news',
    text: 'The list and its replies were removed.',
    action: { label: 'Undo', run: () => saveCollection(collection.list, collection) },
  });
}

/** Where one names what is to be divided and by whom, or goes back to an earlier list. */
export function NewList(): ReactElement {
  const [changed] = useState(listToChange.getState);
  useEffect(() => listToChange.setState(null, true), []);
  const [kind, setKind] = useState<ItemList['kind']>(changed?.list.kind ?? 'goods');
  const [text, setText] = useState(changed?.list.items.join('\n') ?? '');
  const [onDevice, setOnDevice] = useState(changed?.onDevice ?? true);
  const [problem, setProblem] = useState('');
  const earlier = useStore(collections);
  const start = (event: FormEvent): void => {
    event.preventDefault();
    const list = attempt(() => createList(kind, text.split(text.trim().includes('\n') ? '\n' : ',')));
    if (list instanceof InputError) return setProblem(`${capitalised(list.message)}.`);
    // A list that was used before opens on the replies that it has.
    const hasReplies = Boolean(collectionOf(earlier, listId(list))?.replies.length);
    navigate(
      'practice',
      onDevice && !hasReplies ? paramsOfItemList(list, 'passing') : paramsOfCollecting(list, onDevice),
    );
  };
  return (
    <div className="mx-auto max-w-xl space-y-3">
      <form onSubmit={start} className="panel space-y-3 p-4">
        <Heading>Divide your own things</Heading>
        <p className="text-muted">
          Each person spreads {POINTS} points over them, unseen by the others. You get who gets what, and how
          fair it is to each. Nothing is uploaded.
        </p>
        <Segments label="Kind" options={KINDS} value={kind} onChange={setKind} />
        <label className="block space-y-1">
          <span className="heading block">The {KIND_WORDS[kind].items}, one on each line</span>
          <textarea
            rows={Math.min(Math.max(changed?.list.items.length ?? 0, 4), 8)}
            className="field h-auto! w-full py-1.5 placeholder:text-muted"
            placeholder={KIND_WORDS[kind].example}
            value={text}
            onChange={({ target }) => setText(target.value)}
          />
        </label>
        {changed && changed.replies.length > 0 && (
          <p className="text-muted">
            A changed list needs everyone’s points again. The old one stays below, with its replies.
          </p>
        )}
        <p role="alert" className="text-bad wrap-anywhere empty:hidden">
          {problem}
        </p>
        <fieldset className="space-y-1.5">
          <legend className="heading">Who is dividing?</legend>
          {WAYS.map((way) => (
            <label
              key={way.title}
              className="flex cursor-pointer items-center gap-2.5 rounded-lg border px-3 py-1.5 has-checked:border-accent has-checked:bg-accent-wash"
            >
              <input
                type="radio"
                name="way"
                className="size-4 shrink-0"
                checked={way.onDevice === onDevice}
                onChange={() => setOnDevice(way.onDevice)}
              />
              <span>
                <span className="block font-medium">{way.title}</span>
                <span className="block text-[0.8125rem] text-muted">{way.detail}</span>
              </span>
            </label>
          ))}
        </fieldset>
        <Button look="primary" type="submit" className="w-full">
          Start
        </Button>
      </form>
      {earlier.length > 0 && (
        <section className="panel p-4">
          <h2 className="heading pb-1">Earlier lists on this device</h2>
          <ul>
            {earlier.toReversed().map((each) => (
              <li key={listId(each.list)} className="flex items-center gap-2 border-t py-1">
                <button
                  type="button"
                  className="min-h-8 min-w-0 grow text-left wrap-anywhere hover:underline"
                  onClick={() => navigate('practice', paramsOfCollecting(each.list, each.onDevice))}
                >
                  {listOf(each.list.items)}{' '}
                  <span className="text-muted">({repliesText(each.replies.length)})</span>
                </button>
                <Button
                  look="quiet"
                  icon={Trash2}
                  label={`Remove the list of ${listOf(each.list.items)}`}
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

export function ChangeList({ collection }: { readonly collection: Collection }): ReactElement {
  const change = (): void => {
    listToChange.setState(collection, true);
    divideOwnThings();
  };
  return (
    <Button icon={Pencil} onClick={change}>
      Change the list
    </Button>
  );
}
