import { Pencil } from 'lucide-react';
import type { ReactElement } from 'react';
import { createStore } from 'zustand/vanilla';
import { divideOwnThings } from '../../../../state/app';
import type { Collection } from '../../../../state/collections';
import { Button } from '../../../kit/Button';

/** The list that the form for a new one starts from. */
export const listToChange = createStore<Collection | null>(() => null);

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
