import { Smartphone } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import type { ItemList } from '../../../../document/item-list';
import { listOf } from '../../../../explain/words';
import { paramsOfItemList } from '../../../../formats/item-list/links';
import { findReplies } from '../../../../formats/item-list/reply';
import { navigate } from '../../../../state/app';
import { addReplies } from '../../../../state/collections';
import { Button } from '../../../kit/Button';
import { Heading } from '../../../kit/Heading';
import { LinkOffer } from '../../../panels/share/LinkOffer';
import { useAddress } from '../../../panels/share/useAddress';
import { Dividing } from './Dividing';
import { ChangeList } from './NewList';
import { ReplyTable } from './ReplyTable';
import { useCollection } from './useCollection';
import { repliesText } from './words';

const MAX_PROBLEMS_SHOWN = 20;

/** The lecturer's screen: the code to show, the replies so far, and the way to the result. */
export function Collecting({ list }: { readonly list: ItemList }): ReactElement {
  const collection = useCollection(list, false);
  const address = useAddress('practice', paramsOfItemList(list));
  const [chat, setChat] = useState({ text: '', note: '', problems: [] as readonly string[] });

  const read = (text: string): void => {
    const { replies: found, problems } = findReplies(list, text);
    const replaced = addReplies(list, found);
    const repeats =
      replaced.length > 0
        ? ` A later reply replaced an earlier one for ${listOf(replaced, 'and', MAX_PROBLEMS_SHOWN)}.`
        : '';
    const note = text.trim() === '' ? '' : `Found ${repliesText(found.length)} in this text.${repeats}`;
    setChat({ text, note, problems });
  };
  return (
    <div className="grid items-start gap-3 md:grid-cols-[minmax(0,2fr)_minmax(0,3fr)]">
      <section aria-label="Ask" className="panel space-y-2 p-4">
        <Heading className="scroll-mt-16 text-lg font-semibold">1. Show or send this to everyone</Heading>
        {address && (
          <LinkOffer codeFirst address={address} hint={`It asks for points on ${listOf(list.items)}.`} />
        )}
        <ChangeList collection={collection} />
      </section>
      <div className="min-w-0 space-y-3">
        <section aria-label="Collect" className="panel space-y-2 p-4">
          <div className="flex flex-wrap items-center justify-between gap-2">
            <h2 className="text-lg font-semibold">2. Collect the replies</h2>
            <Button icon={Smartphone} onClick={() => navigate('practice', paramsOfItemList(list, 'passing'))}>
              Pass this device round instead
            </Button>
          </div>
          <textarea
            aria-label="The chat"
            rows={3}
            spellCheck={false}
            className="field h-auto! w-full py-1.5 placeholder:text-muted"
            placeholder="Paste the whole chat here, as often as you like. Other text is ignored."
            value={chat.text}
            onChange={({ target }) => read(target.value)}
          />
          <div
            role="status"
            aria-label="What was found"
            className="space-y-0.5 text-[0.8125rem] wrap-anywhere empty:hidden"
          >
            {chat.note && <p>{chat.note}</p>}
            {chat.problems.slice(0, MAX_PROBLEMS_SHOWN).map((problem, place) => (
              <p key={place} className="text-bad">
                {problem}
              </p>
            ))}
            {chat.problems.length > MAX_PROBLEMS_SHOWN && (
              <p className="text-bad">{`And ${chat.problems.length - MAX_PROBLEMS_SHOWN} more.`}</p>
            )}
          </div>
          <ReplyTable collection={collection} />
        </section>
        <section aria-label="Divide" className="panel space-y-2 p-4">
          <h2 className="text-lg font-semibold">3. Divide</h2>
          <Dividing collection={collection} />
        </section>
      </div>
    </div>
  );
}
