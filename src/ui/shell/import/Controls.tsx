import { useId, useState, type ReactElement } from 'react';
import { KIND_CHOICES } from '../../../explain/vocabulary';
import { ITEM_KINDS, LIMITS, type ItemKind } from '../../../engine';
import type { Ambiguity, Orientation, ReadOptions } from '../../../formats/read/reading';
import { Button } from '../../kit/Button';
import { Checkbox } from '../../kit/Checkbox';
import { Segments } from '../../kit/Segments';
import { Select } from '../../kit/Select';

/** The reader's options, and a way to change some of them. */
export interface OptionsProps {
  readonly options: ReadOptions;
  readonly onChange: (change: ReadOptions) => void;
}

/** `clears` is the option that would otherwise overrule the switch. */
const SWITCHES = [
  { key: 'headerRow', label: 'Names in first row', clears: { nameRow: undefined } },
  { key: 'headerColumn', label: 'Names in first column', clears: { nameColumn: undefined } },
  { key: 'transpose', label: 'Goods in rows', clears: {} },
] as const;

const KINDS = ITEM_KINDS.map((value) => ({ value, label: KIND_CHOICES[value].label }));

/** The size of a class, and small enough to draw. */
const OFFERED_ROWS = 20;

const MAX_BUTTONS = 4;
const OPTION = 'flex min-h-7 items-center gap-2 py-0.5 pointer-coarse:min-h-9';

export function KindChoice({
  kind,
  options,
  onChange,
}: OptionsProps & { readonly kind: ItemKind }): ReactElement {
  const value = options.kind ?? kind;
  return (
    <div className="flex flex-wrap items-center gap-x-3 gap-y-1">
      <Segments
        label="What is divided"
        options={KINDS}
        value={value}
        onChange={(next) => onChange({ kind: next })}
      />
      <p className="text-muted">{KIND_CHOICES[value].detail}</p>
    </div>
  );
}

export function Switches({
  layout,
  options,
  onChange,
}: OptionsProps & { readonly layout: Orientation }): ReactElement {
  return (
    <div className="flex flex-wrap gap-x-5">
      {SWITCHES.filter(({ key }) => layout[key] !== undefined).map(({ key, label, clears }) => (
        <Checkbox
          key={key}
          checked={options[key] ?? layout[key] ?? false}
          onChange={(checked) => onChange({ ...clears, [key]: checked })}
        >
          {label}
        </Checkbox>
      ))}
    </div>
  );
}

/** An open question starts with no answer marked, so that the guess behind the preview is never taken for one. */
export function Question({
  ambiguity,
  options,
  onChange,
}: OptionsProps & { readonly ambiguity: Ambiguity }): ReactElement {
  const { question, choices, chosen, settled } = ambiguity;
  const name = useId();
  const given = choices.findIndex((choice) =>
    Object.entries(choice.options).every(
      ([key, value]) => JSON.stringify(options[key as keyof ReadOptions]) === JSON.stringify(value),
    ),
  );
  const marked = given < 0 && settled ? chosen : given;
  const box = `rounded-lg px-3 py-2 ${settled ? 'bg-wash' : 'bg-lit'}`;
  if (choices.length > MAX_BUTTONS) {
    const listed = choices.map(({ label }, value) => ({ label, value }));
    return (
      <div className={`flex flex-wrap items-center gap-x-3 gap-y-1 ${box}`}>
        <p className="font-medium wrap-anywhere">{question}</p>
        <Select
          label={question}
          hideLabel
          options={marked < 0 ? [{ label: 'Choose…', value: marked }, ...listed] : listed}
          value={marked}
          onChange={(index) => onChange(choices[index].options)}
        />
      </div>
    );
  }
  return (
    <div role="radiogroup" aria-labelledby={name} className={box}>
      <p id={name} className="font-medium wrap-anywhere">
        {question}
      </p>
      <div className="flex flex-wrap gap-x-5">
        {choices.map((choice, index) => (
          <label key={index} className={`${OPTION} wrap-anywhere`}>
            <input
              type="radio"
              name={name}
              className="size-4 shrink-0"
              checked={index === marked}
              onChange={() => onChange(choice.options)}
            />
            {choice.label}
          </label>
        ))}
      </div>
    </div>
  );
}

/** The offer to take some of a table that has too many rows. */
export function RowRange({
  available,
  options,
  onChange,
}: OptionsProps & { readonly available: number }): ReactElement {
  const [count, setCount] = useState(`${OFFERED_ROWS}`);
  const [first, setFirst] = useState('1');
  const take = (howMany: string, from: string): void => {
    setCount(howMany);
    setFirst(from);
    if (Number(howMany) >= 1 && Number(from) >= 1) {
      onChange({ rows: { first: Number(from), last: Number(from) + Number(howMany) - 1 } });
    }
  };
  const field = { type: 'number', inputMode: 'numeric', min: 1, className: 'field w-20' } as const;
  return (
    <div
      className={`flex flex-wrap items-center gap-2 rounded-lg px-3 py-2 ${options.rows ? 'bg-wash' : 'bg-lit'}`}
    >
      <label className="flex items-center gap-2">
        Take
        <input
          {...field}
          max={LIMITS.agents}
          value={count}
          onChange={({ target }) => take(target.value, first)}
        />
        agents,
      </label>
      <label className="flex items-center gap-2">
        starting at number
        <input
          {...field}
          max={available}
          value={first}
          onChange={({ target }) => take(count, target.value)}
        />
      </label>
      <Button className="ml-auto" onClick={() => take(count, first)}>
        Take these
      </Button>
    </div>
  );
}
