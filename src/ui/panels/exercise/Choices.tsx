import { Check } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { AgentBadge } from '../../kit/AgentBadge';

interface Props<T> {
  readonly label: string;
  readonly options: readonly T[];
  readonly chosen: readonly (T | undefined)[];
  readonly onPress: (option: T) => void;
}

function Choices<T>({
  label,
  options,
  chosen,
  onPress,
  show,
}: Props<T> & { readonly show: (option: T) => ReactNode }): ReactElement {
  return (
    <div role="group" aria-label={label} className="flex items-center gap-1.5 text-[0.93em]">
      <span aria-hidden className="w-[4.6em] shrink-0 pl-0.5 leading-tight">
        {label}
      </span>
      <div className="flex min-w-0 grow flex-wrap gap-1">
        {options.map((option) => (
          <button
            key={String(option)}
            type="button"
            aria-pressed={chosen.includes(option)}
            onClick={() => onPress(option)}
            className="relative flex min-h-9 @3xl:min-h-10 max-w-full min-w-fit flex-1 items-center justify-center rounded-md border border-edge/60 bg-paper px-1.5 font-medium hover:border-accent aria-pressed:border-accent aria-pressed:ring-1 aria-pressed:ring-accent"
          >
            {show(option)}
            {chosen.includes(option) && (
              <Check
                aria-hidden
                strokeWidth={4}
                className="absolute -top-1 -right-1 size-3.5 rounded-full bg-accent p-0.5 text-paper"
              />
            )}
          </button>
        ))}
      </div>
    </div>
  );
}

export function YesOrNo({
  yes,
  onPress,
}: {
  readonly yes?: boolean;
  readonly onPress: (yes: boolean) => void;
}): ReactElement {
  return (
    <Choices
      label="Answer"
      options={[true, false]}
      chosen={[yes]}
      onPress={onPress}
      show={(option) => (option ? 'Yes' : 'No')}
    />
  );
}

export function AgentChoices({
  names,
  ...rest
}: Props<number> & { readonly names: readonly string[] }): ReactElement {
  return <Choices {...rest} show={(agent) => <AgentBadge names={names} agent={agent} />} />;
}
