import { useState, type ReactElement } from 'react';
import { shorten } from '../../../explain/words';
import { Select } from '../../kit/Select';

/** The rows, or the columns, of an input. */
export interface Lines {
  /** In increasing order. */
  readonly numbers: readonly number[];
  readonly nameAt: (index: number) => string;
}

interface Props {
  readonly label: string;
  readonly lines: Lines;
  readonly value: number;
  readonly onChange: (number: number) => void;
}

/** Past this many, a number is quicker to type than to find in a list. */
const MAX_LISTED = 300;
const MAX_NAME_LENGTH = 40;

/** Forms repeat a question before each item, so the end of a name tells more than its start. */
export function shortenHeading(name: string, maxLength: number): string {
  const [, item] = /(?: - | ?\[)([^[\]]+?)\]?$/.exec(name.slice(-200)) ?? [];
  return shorten(item ? `… ${item}` : name.slice(0, 200), maxLength);
}

export function LinePicker({ label, lines: { numbers, nameAt }, value, onChange }: Props): ReactElement {
  const [typed, setTyped] = useState<string | null>(null);
  if (numbers.length <= MAX_LISTED) {
    const options = numbers.map((number, index) => ({
      value: number,
      label: [number, shortenHeading(nameAt(index), MAX_NAME_LENGTH)]
        .filter((part) => part !== '')
        .join(': '),
    }));
    return (
      <Select
        label={label}
        hideLabel
        className="flex-1 [&_select]:w-0"
        options={options}
        value={value}
        onChange={onChange}
      />
    );
  }
  return (
    <input
      type="number"
      inputMode="numeric"
      aria-label={label}
      required
      min={numbers[0]}
      max={numbers.at(-1)}
      className="field w-0 flex-1 invalid:border-bad"
      value={typed ?? value}
      onChange={({ target }) => {
        setTyped(target.value);
        if (target.validity.valid) onChange(target.valueAsNumber);
      }}
      onBlur={() => setTyped(null)}
    />
  );
}
