import { useId, useState, type ReactElement } from 'react';

interface Props {
  readonly label: string;
  readonly min: number;
  readonly max: number;
  readonly value: number;
  /** Called with whole numbers in range only. */
  readonly onChange: (value: number) => void;
}

/** A field for a whole number. Anything else is explained, and keeps its form from being submitted. */
export function NumberField({ label, min, max, value, onChange }: Props): ReactElement {
  const [typed, setTyped] = useState<{ text: string; over: number } | null>(null);
  const problemId = useId();
  const bad = typed?.over === value ? typed.text : null;
  return (
    <div className="min-w-0">
      <label className="flex flex-col gap-1">
        <span className="text-muted">{label}</span>
        <input
          type="number"
          required
          min={min}
          max={max}
          value={bad ?? value}
          aria-invalid={bad !== null}
          aria-describedby={problemId}
          onChange={({ target }) => {
            setTyped(target.validity.valid ? null : { text: target.value, over: value });
            if (target.validity.valid) onChange(target.valueAsNumber);
          }}
          className="field w-full tabular-nums aria-invalid:border-bad"
        />
      </label>
      <p id={problemId} className="text-xs text-bad">
        {bad !== null && `A whole number from ${min} to ${max.toLocaleString('en')}.`}
      </p>
    </div>
  );
}
