import { ExternalLink } from 'lucide-react';
import { useEffect, useState, type ReactElement } from 'react';
import { listOf } from '../../../../content/words';
import { createDoc } from '../../../../document/document';
import { instanceOf, type Division, type Poll } from '../../../../document/poll';
import { messageOf } from '../../../../engine';
import { paramsOfCollecting, paramsOfPoll, readResult } from '../../../../formats/poll/links';
import { pollId } from '../../../../formats/poll/reply';
import { navigate, openInExplore } from '../../../../state/app';
import { collectionOf, collections } from '../../../../state/polls';
import { AgentBadge } from '../../../kit/AgentBadge';
import { Button } from '../../../kit/Button';
import { Select } from '../../../kit/Select';
import { DamagedLink } from '../../../panels/DamagedLink';
import { LinkOffer } from '../../../panels/share/LinkOffer';
import { useAddress } from '../../../panels/share/useAddress';
import { Heading } from './Heading';
import { OwnView } from './OwnView';

interface Props {
  readonly poll: Poll;
  readonly packed: string;
  /** The name that the reader has picked. */
  readonly who?: string;
}

/** Who gets what in each group, and for the one whose name is picked, why. */
export function Result({ poll, packed, who = '' }: Props): ReactElement | null {
  const [read, setRead] = useState<{ packed: string; divisions: readonly Division[] | string }>();
  const params = { ...paramsOfPoll(poll), result: packed };
  const address = useAddress('practice', params);
  const isRead = read?.packed === packed;
  useEffect(() => {
    if (!isRead)
      void readResult(poll, packed)
        .catch(messageOf)
        .then((divisions) => setRead({ packed, divisions }));
  }, [poll, packed, isRead]);
  if (!isRead) return null;
  const { divisions } = read;
  if (typeof divisions === 'string') return <DamagedLink problem={divisions} />;

  const names = divisions
    .flatMap(({ members }) => members.map(({ name }) => name))
    .sort((a, b) => a.localeCompare(b));
  const own = divisions.find(({ members }) => members.some(({ name }) => name === who));
  const collectedHere = collectionOf(collections.getState(), pollId(poll)) !== undefined;
  const offer = address && (
    <section aria-label="Share the result" className="panel p-4">
      <LinkOffer
        codeFirst
        address={address}
        hint="It shows everyone’s name and points. Students pick their own name there."
      />
    </section>
  );
  return (
    <div className="space-y-3">
      <div className="panel flex flex-wrap items-center gap-x-4 gap-y-2 px-4 py-3">
        <Heading>The result</Heading>
        <Select
          label="I am"
          className="max-w-80 grow"
          options={[
            { value: '', label: 'Pick your name…' },
            ...names.map((value) => ({ value, label: value })),
          ]}
          value={own ? who : ''}
          onChange={(name) => navigate('practice', { ...params, ...(name && { who: name }) })}
        />
        {collectedHere && (
          <Button
            look="quiet"
            className="ml-auto text-accent"
            onClick={() => navigate('practice', paramsOfCollecting(poll))}
          >
            Back to the replies
          </Button>
        )}
      </div>
      {own && (
        <OwnView
          key={who}
          poll={poll}
          division={own}
          agent={own.members.findIndex(({ name }) => name === who)}
        />
      )}
      <div
        className={`grid items-start gap-3 ${collectedHere && !own ? 'md:grid-cols-[minmax(0,2fr)_minmax(0,3fr)]' : ''}`}
      >
        {collectedHere && !own && offer}
        <div className="grid grid-cols-[repeat(auto-fit,minmax(min(18rem,100%),1fr))] gap-3">
          {divisions.map(
            (division, place) =>
              (!own || division === own) && (
                <Group
                  key={place}
                  poll={poll}
                  division={division}
                  title={divisions.length > 1 ? `Group ${place + 1}` : 'Who gets what'}
                />
              ),
          )}
        </div>
      </div>
    </div>
  );
}

function Group({
  poll,
  division: { members, allocation },
  title,
}: {
  readonly poll: Poll;
  readonly division: Division;
  readonly title: string;
}): ReactElement {
  const names = members.map(({ name }) => name);
  return (
    <section aria-label={title} className="panel min-w-0 p-3 pt-2">
      <div className="flex items-center justify-between">
        <h3 className="heading">{title}</h3>
        <Button
          look="quiet"
          icon={ExternalLink}
          className="-mr-1 text-accent"
          onClick={() => openInExplore(createDoc(instanceOf(poll, members), allocation))}
        >
          Open in Explore
        </Button>
      </div>
      <dl>
        {allocation.map((bundle, agent) => (
          <div key={agent} className="grid grid-cols-[minmax(0,2fr)_minmax(0,3fr)] gap-2 border-t py-1">
            <dt className="font-medium">
              <AgentBadge names={names} agent={agent} />
            </dt>
            <dd className="wrap-anywhere">
              {listOf(
                bundle.map((item) => poll.items[item]),
                'and',
                Infinity,
              ) || 'nothing'}
            </dd>
          </div>
        ))}
      </dl>
    </section>
  );
}
