import { Eye, Minus, Plus } from 'lucide-react';
import { useState, type FormEvent, type ReactElement } from 'react';
import {
  evenPoints,
  LIST_LIMITS,
  POINTS,
  tidy,
  withPoints,
  type Entry,
  type ItemList,
  type Reply,
} from '../../../../document/item-list';
import { Button } from '../../../kit/Button';
import { Heading } from '../../../kit/Heading';
import { KIND_WORDS } from './words';

interface Props {
  readonly list: ItemList;
  readonly start?: Entry | null;
  /** Who will see her points. */
  readonly seenBy: string;
  /** What the last button says. */
  readonly action: string;
  /** Why this name cannot be used, if it cannot. */
  readonly refuse?: (name: string) => string | undefined;
  readonly onChange?: (entry: Entry) => void;
  readonly onDone: (reply: Reply) => void;
}

/** One person's name and points. The total stays right, whatever she moves. */
export function PointsForm({ list, start, seenBy, action, refuse, onChange, onDone }: Props): ReactElement {
  const [entry, setEntry] = useState(start ?? { name: '', points: evenPoints(list) });
  const [settled, setSettled] = useState<ReadonlySet<number>>(new Set(start ? list.items.keys() : []));
  const [problem, setProblem] = useState<string>();
  const { name, points } = entry;
  const change = (next: Entry): void => {
    setEntry(next);
    onChange?.(next);
  };
  const give = (item: number, wanted: number): void => {
    change({ name, points: withPoints(points, item, wanted, settled) });
    setSettled(new Set([...settled, item]));
  };
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    const refusal = tidy(name) === '' ? 'Give your name first.' : refuse?.(tidy(name));
    setProblem(refusal);
    if (!refusal) onDone({ name: tidy(name), points, time: Math.floor(Date.now() / 1000) });
  };
  return (
    <form onSubmit={submit} className="panel mx-auto max-w-xl space-y-3 p-4">
      <Heading>{`Spread ${POINTS} points over these ${KIND_WORDS[list.kind].items}`}</Heading>
      <p>
        {KIND_WORDS[list.kind].instruction}{' '}
        <span className="text-muted">The rest adjust, to keep the total.</span>
      </p>
      <p className="flex gap-2 rounded-lg bg-lit px-3 py-2 text-[0.8125rem]">
        <Eye aria-hidden className="mt-0.5 size-4 shrink-0" />
        {seenBy}
      </p>
      <div>
        {list.items.map((item, place) => (
          <div
            key={item}
            className="grid grid-cols-[auto_minmax(0,1fr)_auto] items-center gap-x-2 border-t pt-1.5 pb-1"
          >
            <p className="col-span-3 flex justify-between gap-2 font-medium">
              <bdi className="min-w-0 wrap-anywhere">{item}</bdi>
              <span aria-hidden className="font-semibold tabular-nums">
                {points[place]}
              </span>
            </p>
            <Button
              look="quiet"
              icon={Minus}
              tabIndex={-1}
              label={`One less for ${item}`}
              onClick={() => give(place, points[place] - 1)}
            />
            <input
              type="range"
              aria-label={item}
              className="h-8 w-full accent-accent"
              min={0}
              max={POINTS}
              value={points[place]}
              onChange={({ target }) => give(place, target.valueAsNumber)}
            />
            <Button
              look="quiet"
              icon={Plus}
              tabIndex={-1}
              label={`One more for ${item}`}
              onClick={() => give(place, points[place] + 1)}
            />
          </div>
        ))}
      </div>
      <label className="block space-y-1">
        <span className="heading block">Your name</span>
        <input
          className="field w-full placeholder:text-muted"
          placeholder="One that nobody else here uses"
          dir="auto"
          autoComplete="off"
          maxLength={LIST_LIMITS.name}
          value={name}
          onChange={({ target }) => change({ name: target.value, points })}
        />
      </label>
      <p role="alert" className="text-bad empty:hidden">
        {problem}
      </p>
      <Button look="primary" type="submit" className="w-full">
        {action}
      </Button>
    </form>
  );
}
