import { Check, X } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { AgentBadge } from '../../kit/AgentBadge';

const MARKS = {
  chosen: { Icon: Check, button: 'border-accent bg-paper ring-1 ring-accent', icon: 'bg-accent' },
  wrong: { Icon: X, button: 'border-bad/50 bg-bad-wash text-bad', icon: 'bg-bad' },
};

interface ChoiceProps {
  readonly mark: keyof typeof MARKS | false;
  readonly onPress: () => void;
  readonly children: ReactNode;
}

function Choice({ mark, onPress, children }: ChoiceProps): ReactElement {
  const look = mark && MARKS[mark];
  return (
    <button
      type="button"
      aria-pressed={mark !== false}
      onClick={onPress}
      className={`relative flex min-h-9 max-w-full min-w-fit flex-1 items-center justify-center rounded-md border px-1.5 leading-tight font-medium tabular-nums @3xl:min-h-10 ${look ? look.button : 'border-edge/60 bg-paper hover:border-accent'}`}
    >
      {children}
      {look && (
        <look.Icon
          aria-hidden
          strokeWidth={4}
          className={`absolute -top-1 -right-1 size-3.5 rounded-full p-0.5 text-paper ${look.icon}`}
        />
      )}
    </button>
  );
}

interface OptionsProps {
  readonly labels: readonly string[];
  readonly chosen?: string;
  /** The labels that were tried and found wrong. */
  readonly wrong?: readonly string[];
  readonly onPress: (index: number) => void;
}

/** How many characters of labels fit across a phone. */
const ROW_LENGTH = 36;

/** Multiple choice, in columns of equal width. */
export function Options({ labels, chosen, wrong = [], onPress }: OptionsProps): ReactElement {
  const longest = Math.max(...labels.map((label) => label.length));
  const columns = longest * labels.length <= ROW_LENGTH ? labels.length : longest * 2 <= ROW_LENGTH ? 2 : 1;
  return (
    <div
      role="group"
      aria-label="Answers"
      className="grid gap-1.5 text-[0.95em] *:min-h-10"
      style={{ gridTemplateColumns: `repeat(${columns}, minmax(0, 1fr))` }}
    >
      {labels.map((label, index) => (
        <Choice
          key={label}
          mark={wrong.includes(label) ? 'wrong' : label === chosen && 'chosen'}
          onPress={() => onPress(index)}
        >
          {label}
        </Choice>
      ))}
    </div>
  );
}

interface YesOrNoProps {
  readonly yes?: boolean;
  readonly onPress: (yes: boolean) => void;
}

export function YesOrNo({ yes, onPress }: YesOrNoProps): ReactElement {
  const chosen = yes === undefined ? undefined : yes ? 'Yes' : 'No';
  return <Options labels={['Yes', 'No']} chosen={chosen} onPress={(index) => onPress(index === 0)} />;
}

interface AgentChoicesProps {
  readonly label: string;
  readonly names: readonly string[];
  /** An agent who is not offered. */
  readonly except?: number;
  readonly chosen: readonly (number | undefined)[];
  readonly onPress: (agent: number) => void;
}

export function AgentChoices({ label, names, except, chosen, onPress }: AgentChoicesProps): ReactElement {
  return (
    <div role="group" aria-label={label} className="flex items-center gap-1.5 text-[0.93em]">
      <span aria-hidden className="w-[4.6em] shrink-0 pl-0.5 leading-tight">
        {label}
      </span>
      <div className="flex min-w-0 grow flex-wrap gap-1">
        {names.map(
          (_, agent) =>
            agent !== except && (
              <Choice key={agent} mark={chosen.includes(agent) && 'chosen'} onPress={() => onPress(agent)}>
                <AgentBadge names={names} agent={agent} />
              </Choice>
            ),
        )}
      </div>
    </div>
  );
}
