import { useMemo, type ReactElement } from 'react';
import { ALGORITHMS, SEQUENCE_ALGORITHM, type AlgorithmKey } from '../../../algorithms';
import type { ExampleRequest, HardestProgress } from '../../../analysis';
import { toExample } from '../../../content/finder/found-example';
import { badRequests } from '../../../content/finder/requests';
import { countOf } from '../../../engine';
import { mainWorkspace, openInExplore } from '../../../state/app';
import type { Compute } from '../../../state/computation';
import { notify } from '../../../state/notices';
import { Button } from '../../kit/Button';
import { ComputationControls } from '../../kit/ComputationControls';
import { Dialog } from '../../kit/Dialog';
import { closeDialog } from '../../kit/overlay';
import { useComputation } from '../../kit/useComputation';

/** Each press gives another instance. */
let nextSeed = 1;

function open(requests: readonly ExampleRequest[], { example, met }: HardestProgress): void {
  if (!example) return;
  const { doc, ...view } = toExample(requests[met], example);
  closeDialog();
  openInExplore(doc, view);
  const rule = doc.algorithm === SEQUENCE_ALGORITHM ? ', with its usual sequence' : '';
  notify({ kind: 'news', text: `A new instance: a bad case for ${ALGORITHMS[doc.algorithm].name}${rule}.` });
}

/** Searches for a small instance on which the algorithm does badly, and opens it at the evidence. */
export function BadCaseDialog({ algorithm }: { readonly algorithm: AlgorithmKey }): ReactElement {
  const requests = useMemo(() => badRequests(algorithm, mainWorkspace.doc), [algorithm]);
  const work = useMemo(
    (): Compute<HardestProgress> => async (computation, report) =>
      open(requests, await computation.run('findHardestExample', [requests, nextSeed++], report)),
    [requests],
  );
  const { value: progress, ...controls } = useComputation(work);
  const tried = countOf(progress?.tried ?? 0, 'instance');
  const actions = progress?.example && (
    <Button look="primary" onClick={() => open(requests, progress)}>
      Open the worst so far
    </Button>
  );
  return (
    <Dialog title={`Where ${ALGORITHMS[algorithm].name} does badly`} actions={actions}>
      <p role="status" className="pb-3">
        {controls.status === 'done'
          ? `None found among ${tried}. That proves nothing; Examples has the known ones.`
          : 'Searching small instances for ever worse results. The worst that is found opens in Explore, and your own work is offered back.'}
      </p>
      <ComputationControls {...controls}>{`${tried} tried.`}</ComputationControls>
    </Dialog>
  );
}
