import { ExternalLink, LoaderCircle } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { algorithmsFor, type AlgorithmKey } from '../../../../algorithms';
import { createDoc } from '../../../../document/document';
import { instanceOf, type Division, type ItemList } from '../../../../document/item-list';
import { isOpen, toOwners } from '../../../../engine';
import { openInExplore } from '../../../../state/app';
import type { Compute } from '../../../../state/computation';
import { Button } from '../../../kit/Button';
import { useComputation } from '../../../kit/useComputation';
import { divide } from './divide';

interface Props {
  readonly list: ItemList;
  readonly division: Division;
  readonly algorithm?: AlgorithmKey;
}

/**
 * Opens the algorithm's run if that ends in this very allocation, and otherwise the allocation as one by hand. A link holds
 * only the allocation, so the algorithm has to run again.
 */
export function OpenInExplore({ list, division: { members, allocation }, algorithm }: Props): ReactElement {
  const [compute, setCompute] = useState<Compute<never> | null>(null);
  const { status } = useComputation(compute);
  const open: Compute<never> = async (computation) => {
    const instance = instanceOf(list, members);
    const byHand = createDoc(instance, allocation);
    if (!algorithm || !algorithmsFor(instance).includes(algorithm)) return openInExplore(byHand);
    const run = await divide(computation, instance, algorithm);
    const isSame = toOwners(run.allocation, list.items.length).every(
      (owner, item) => owner === byHand.owners?.[item],
    );
    if (isSame && !isOpen(run.search))
      openInExplore({ ...createDoc(instance), algorithm }, { step: Infinity });
    else openInExplore(byHand);
  };
  return (
    <Button
      look="quiet"
      icon={status === 'running' ? LoaderCircle : ExternalLink}
      aria-busy={status === 'running'}
      className="-mr-2 ml-auto text-accent aria-busy:[&>.lucide]:animate-spin"
      onClick={() => setCompute(() => open)}
    >
      Open in Explore
    </Button>
  );
}
