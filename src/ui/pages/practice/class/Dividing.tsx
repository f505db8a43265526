import { useMemo, useState, type ReactElement } from 'react';
import { ALGORITHMS, algorithmText } from '../../../../content/algorithms';
import { dealIntoGroups, instanceOf, type Division } from '../../../../document/poll';
import {
  defaultAlgorithm,
  LIMITS,
  type AlgorithmKey,
  type Allocation,
  type Instance,
} from '../../../../engine';
import { paramsOfResult } from '../../../../formats/poll/links';
import { navigate } from '../../../../state/app';
import type { Computation } from '../../../../state/computation';
import type { Collection } from '../../../../state/polls';
import { runStoppable } from '../../../../state/signals';
import { solveInWorker } from '../../../../state/solve-in-worker';
import { Button } from '../../../kit/Button';
import { ComputationControls } from '../../../kit/ComputationControls';
import { Select } from '../../../kit/Select';
import { useComputation, type Compute } from '../../../kit/useComputation';

const GROUP_SIZES = [2, 3, 4, 5, 6, 8];
const USUAL_SIZE = 3;
/** These waste nothing, so that the points decide who gets what. Everyone has the same total, so their values compare. */
const EFFICIENT = { goods: 'nash', chores: 'leximin' } as const;
/** A search that is still open after this long gives its best so far: a class is waiting. */
const SEARCH_MS = 3000;

async function divide(
  computation: Computation,
  instance: Instance,
  algorithm: AlgorithmKey,
): Promise<Allocation> {
  const until = performance.now() + SEARCH_MS;
  let allocation: Allocation = [];
  await runStoppable(new AbortController().signal, (searching, stop) =>
    solveInWorker(
      computation,
      { instance, algorithm, ties: 'turns' },
      ({ run }) => {
        ({ allocation } = run);
        if (performance.now() > until) stop();
      },
      searching,
    ),
  );
  return allocation;
}

/** Deals the class into groups, divides the items in each, and opens the result. */
export function Dividing({ poll, replies }: Collection): ReactElement {
  const algorithms: readonly AlgorithmKey[] = [
    EFFICIENT[poll.kind],
    defaultAlgorithm(poll.kind),
    'round-robin',
    'gmms',
  ];
  const [algorithm, setAlgorithm] = useState(algorithms[0]);
  const [chosenSize, setSize] = useState<number | null>(null);
  const sizes = [
    ...(replies.length <= LIMITS.agents ? [{ value: Infinity, label: 'Everyone together' }] : []),
    ...GROUP_SIZES.filter((value) => value < replies.length && replies.length > USUAL_SIZE).map((value) => ({
      value,
      label: value === 2 ? 'Pairs' : `Groups of up to ${value}`,
    })),
  ];
  // With more people than items, some would get nothing.
  const usual = replies.length > Math.max(poll.items.length, USUAL_SIZE) ? USUAL_SIZE : Infinity;
  const size = sizes.find(({ value }) => value === chosenSize)?.value ?? usual;
  const [request, setRequest] = useState<{ groups: Division['members'][]; algorithm: AlgorithmKey } | null>(
    null,
  );
  const work = useMemo(
    (): Compute<number> | null =>
      request &&
      (async (computation, report) => {
        const divisions: Division[] = [];
        for (const members of request.groups) {
          divisions.push({
            members,
            allocation: await divide(computation, instanceOf(poll, members), request.algorithm),
          });
          report(divisions.length);
        }
        navigate('practice', await paramsOfResult(poll, divisions));
      }),
    [poll, request],
  );
  const { value: divided = 0, ...controls } = useComputation(work);
  return (
    <section aria-label="Divide" className="panel space-y-2 p-4">
      <h2 className="text-lg font-semibold">3. Divide</h2>
      <div className="flex flex-wrap items-center gap-2">
        <Select label="Among" options={sizes} value={size} onChange={setSize} />
        <Select
          label="By"
          options={algorithms.map((value) => ({ value, label: ALGORITHMS[value].name }))}
          value={algorithm}
          onChange={setAlgorithm}
        />
        <Button
          look="primary"
          disabled={replies.length < 2}
          onClick={() => setRequest({ groups: dealIntoGroups(replies, size, Date.now()), algorithm })}
        >
          Divide
        </Button>
      </div>
      <p className="text-muted">
        {algorithmText(algorithm, poll.kind).summary}{' '}
        {replies.length < 2
          ? 'It takes at least two replies. '
          : size < Infinity && `The groups are drawn at random, and each divides all the ${poll.kind}. `}
        The result’s link shows everyone’s name and points.
      </p>
      {request && (
        <ComputationControls
          {...controls}
        >{`${divided} of ${request.groups.length} groups divided.`}</ComputationControls>
      )}
    </section>
  );
}
