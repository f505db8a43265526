import { Link, UserPlus } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Poll } from '../../../../document/poll';
import { paramsOfCollecting, paramsOfPassing } from '../../../../formats/poll/links';
import { navigate } from '../../../../state/app';
import { Button } from '../../../kit/Button';
import { ChangeList } from './ChangeList';
import { Dividing } from './Dividing';
import { Heading } from './Heading';
import { ReplyTable } from './ReplyTable';
import { useCollection } from './useCollection';

/** Once the device has gone round: what each person is due, and the way to the result. */
export function Household({ poll }: { readonly poll: Poll }): ReactElement {
  const collection = useCollection(poll, true);
  return (
    <section className="panel mx-auto max-w-xl space-y-2 p-4">
      <Heading>{`Should anyone ${poll.kind === 'chores' ? 'do' : 'get'} more?`}</Heading>
      <ReplyTable collection={collection} />
      <Dividing collection={collection} />
      <div className="flex flex-wrap gap-2 border-t pt-3">
        <Button icon={UserPlus} onClick={() => navigate('practice', paramsOfPassing(poll))}>
          Add a person
        </Button>
        <ChangeList collection={collection} />
        <Button icon={Link} onClick={() => navigate('practice', paramsOfCollecting(poll, false))}>
          Ask by link
        </Button>
      </div>
    </section>
  );
}
