import { useMemo, useState, type ReactElement } from 'react';
import { ALGORITHMS, type AlgorithmKey } from '../../../../algorithms';
import { algorithmText } from '../../../../algorithms/explanations';
import {
  dealIntoGroups,
  instanceOf,
  largestFirst,
  type Division,
  type Member,
} from '../../../../document/item-list';
import { LIMITS } from '../../../../engine';
import { packResult, paramsOfResult } from '../../../../formats/item-list/links';
import { navigate } from '../../../../state/app';
import { membersOf, type Collection } from '../../../../state/collections';
import type { Compute } from '../../../../state/computation';
import { Button } from '../../../kit/Button';
import { ComputationControls } from '../../../kit/ComputationControls';
import { Select } from '../../../kit/Select';
import { useComputation } from '../../../kit/useComputation';
import { divide, improveWithinGmms } from './divide';
import { algorithmsAmong, SUMMARIES } from './methods';

const GROUP_SIZES = [2, 3, 4, 5, 6, 8];
const DEFAULT_SIZE = 3;

/** Deals the people into groups, divides the items in each, and opens the result. */
export function Dividing({ collection }: { readonly collection: Collection }): ReactElement {
  const { list, replies, onDevice } = collection;
  const everyone = largestFirst(membersOf(collection));
  const algorithms = algorithmsAmong(list, everyone);
  const [chosenAlgorithm, setAlgorithm] = useState<AlgorithmKey>();
  const algorithm = algorithms.find((key) => key === chosenAlgorithm) ?? algorithms[0];
  const [chosenSize, setSize] = useState<number | null>(null);
  const sizes = [
    ...(replies.length <= LIMITS.agents ? [{ value: Infinity, label: 'Everyone together' }] : []),
    ...GROUP_SIZES.filter((value) => value < replies.length && replies.length > DEFAULT_SIZE).map(
      (value) => ({ value, label: value === 2 ? 'Pairs' : `Groups of up to ${value}` }),
    ),
  ];
  // In a class with more people than items, some would get nothing. A household has only the one set of things.
  const maxTogether = onDevice ? LIMITS.agents : Math.max(list.items.length, DEFAULT_SIZE);
  const defaultSize = replies.length > maxTogether ? DEFAULT_SIZE : Infinity;
  const size = sizes.find(({ value }) => value === chosenSize)?.value ?? defaultSize;
  const [request, setRequest] = useState<{ groups: Member[][]; algorithm: AlgorithmKey } | null>(null);
  const compute = useMemo(
    (): Compute<number> | null =>
      request &&
      (async (computation, report) => {
        const divisions: Division[] = [];
        for (const members of request.groups) {
          const instance = instanceOf(list, members);
          const { allocation: found } = await divide(computation, instance, request.algorithm);
          const allocation =
            request.algorithm === 'gmms' ? await improveWithinGmms(computation, instance, found) : found;
          divisions.push({ members, allocation });
          report(divisions.length);
        }
        const packed = await packResult(list, divisions);
        navigate('practice', paramsOfResult({ list, packed, algorithm: request.algorithm }));
      }),
    [list, request],
  );
  const { value: divided = 0, ...controls } = useComputation(compute);
  return (
    <div className="space-y-2">
      <div className="flex flex-wrap items-center gap-2">
        {sizes.length > 1 && <Select label="Among" options={sizes} value={size} onChange={setSize} />}
        <Select
          label="By"
          className="grow basis-48"
          options={algorithms.map((value) => ({ value, label: ALGORITHMS[value].name }))}
          value={algorithm}
          onChange={setAlgorithm}
        />
        <Button
          look="primary"
          disabled={replies.length < 2}
          onClick={() => setRequest({ groups: dealIntoGroups(everyone, size, Date.now()), algorithm })}
        >
          Divide
        </Button>
      </div>
      <p className="text-muted">
        {SUMMARIES[algorithm] ?? algorithmText(algorithm, list.kind).summary}{' '}
        {replies.length < 2
          ? 'It takes at least two replies. '
          : size < Infinity && `The groups are drawn at random, and each divides all the ${list.kind}. `}
        The result’s link shows everyone’s name and points.
      </p>
      {request && (
        <ComputationControls
          {...controls}
        >{`${divided} of ${request.groups.length} groups divided.`}</ComputationControls>
      )}
    </div>
  );
}
