import { Link, UserPlus } from 'lucide-react';
import type { ReactElement } from 'react';
import type { ItemList } from '../../../../document/item-list';
import { paramsOfCollecting, paramsOfItemList } from '../../../../formats/item-list/links';
import { navigate } from '../../../../state/app';
import { Button } from '../../../kit/Button';
import { Heading } from '../../../kit/Heading';
import { Dividing } from './Dividing';
import { ChangeList } from './NewList';
import { ReplyTable } from './ReplyTable';
import { useCollection } from './useCollection';
import { KIND_WORDS } from './words';

/** Once the device has gone round: what each person is due, and the way to the result. */
export function Household({ list }: { readonly list: ItemList }): ReactElement {
  const collection = useCollection(list, true);
  return (
    <section className="panel mx-auto max-w-xl space-y-2 p-4">
      <Heading>{`Should anyone ${KIND_WORDS[list.kind].verb} more?`}</Heading>
      <ReplyTable collection={collection} />
      <Dividing collection={collection} />
      <div className="flex flex-wrap gap-2 border-t pt-3">
        <Button icon={UserPlus} onClick={() => navigate('practice', paramsOfItemList(list, 'passing'))}>
          Add a person
        </Button>
        <ChangeList collection={collection} />
        <Button icon={Link} onClick={() => navigate('practice', paramsOfCollecting(list, false))}>
          Ask by link
        </Button>
      </div>
    </section>
  );
}
