import { useEffect, useMemo, useState, type ReactElement } from 'react';
import type { Division } from '../../../../document/item-list';
import { messageOf } from '../../../../engine';
import {
  paramsOfCollecting,
  paramsOfResult,
  readResult,
  type ResultPlace,
} from '../../../../formats/item-list/links';
import { listId } from '../../../../formats/item-list/reply';
import { navigate } from '../../../../state/app';
import { collectionOf, collections } from '../../../../state/collections';
import { Button } from '../../../kit/Button';
import { Select } from '../../../kit/Select';
import { useShareInstead } from '../../../kit/page-info';
import { DamagedLink } from '../../../panels/DamagedLink';
import { LinkOffer } from '../../../panels/share/LinkOffer';
import { useAddress } from '../../../panels/share/useAddress';
import { Groups } from './Groups';
import { OwnView } from './OwnView';

const HINT = 'It shows everyone’s name and points. Each picks her own name there.';

/** Who gets what in each group, and for the one whose name is picked, why. */
export function Result(place: ResultPlace): ReactElement | null {
  const { list, packed, algorithm, who = '' } = place;
  const [read, setRead] = useState<{ packed: string; divisions: readonly Division[] | string }>();
  const offer = useMemo(
    () => ({ params: paramsOfResult({ list, packed, algorithm }), hint: HINT }),
    [list, packed, algorithm],
  );
  useShareInstead(offer);
  const address = useAddress('practice', offer.params);
  const isRead = read?.packed === packed;
  useEffect(() => {
    if (!isRead)
      void readResult(list, packed)
        .catch(messageOf)
        .then((divisions) => setRead({ packed, divisions }));
  }, [list, packed, isRead]);
  if (!isRead) return null;
  const { divisions } = read;
  if (typeof divisions === 'string') return <DamagedLink problem={divisions} />;

  const names = divisions
    .flatMap(({ members }) => members.map(({ name }) => name))
    .sort((a, b) => a.localeCompare(b));
  const own = divisions.find(({ members }) => members.some(({ name }) => name === who));
  const collected = collectionOf(collections.getState(), listId(list));
  const offersLink = collected && !own;
  const fairness = (
    <section aria-label="Is it fair to you?" className="panel space-y-3 px-4 py-3">
      <div className="flex flex-wrap items-center gap-x-4 gap-y-1.5">
        <h3 className="heading">Is it fair to you?</h3>
        <Select
          label="I am"
          className="max-w-80 grow basis-52"
          options={[
            { value: '', label: 'Pick your name…' },
            ...names.map((value) => ({ value, label: value })),
          ]}
          value={own ? who : ''}
          onChange={(name) => navigate('practice', paramsOfResult({ ...place, who: name }))}
        />
      </div>
      {own && (
        <OwnView
          key={who}
          list={list}
          division={own}
          agent={own.members.findIndex(({ name }) => name === who)}
        />
      )}
    </section>
  );
  return (
    <div
      className={`grid items-start gap-3 ${offersLink ? 'md:grid-cols-[minmax(0,7fr)_minmax(0,3fr)]' : 'mx-auto max-w-5xl'}`}
    >
      <div className="min-w-0 space-y-2">
        <Groups list={list} divisions={divisions} algorithm={algorithm} only={own}>
          {/* Among many groups, picking her name is how she finds her own. */}
          {divisions.length > 1 && fairness}
        </Groups>
        {divisions.length === 1 && fairness}
        {collected && (
          <Button
            look="quiet"
            className="text-accent"
            onClick={() => navigate('practice', paramsOfCollecting(list, collected.onDevice))}
          >
            Back to the replies
          </Button>
        )}
      </div>
      {offersLink && address && (
        <section aria-label="Share the result" className="panel p-3">
          <LinkOffer codeFirst address={address} hint={HINT} />
        </section>
      )}
    </div>
  );
}
