import { Check } from 'lucide-react';
import type { ReactElement } from 'react';
import type { PlayedProof } from '../../../content/proofs';
import type { DocRun } from '../../../document/scene';
import { OPEN_CHOICE, type ProofChoice } from '../../../document/view';
import { countOf, without } from '../../../engine';
import type { Proof } from '../../../explain/proof';
import { cycleSteps } from '../../../explain/scene';
import { isolate, shortName } from '../../../explain/words';
import { AgentBadge } from '../../kit/AgentBadge';
import { MenuButton } from '../../kit/MenuButton';
import { Select } from '../../kit/Select';

interface Props {
  readonly proof: Proof;
  readonly played: PlayedProof;
  readonly docRun: DocRun;
  readonly onChange: (choice: ProofChoice) => void;
}

const MAX_MOMENTS = 50;
/** More agents than this are picked from a menu. */
const MAX_TOGGLES = 8;

/** Lets the reader pick the agent, pair, group or moment that a proof is about. */
export function ProofChoices({ proof: { about }, played, docRun, onChange }: Props): ReactElement {
  const { agent, others, moment } = played;
  const names = docRun.doc.instance.agents;
  const agents = names.map((_, value) => ({ value, label: isolate(shortName(names, value, 16)) }));
  const rest = agents.filter(({ value }) => value !== agent);
  const setOthers = (next: readonly number[]): void => onChange({ agent, others: next, moment: null });
  const toggle = (other: number): void =>
    setOthers(others.includes(other) ? without(others, other) : [...others, other]);
  const end = docRun.run.events.length;
  const moments = [...new Set([...cycleSteps(docRun.run).slice(0, MAX_MOMENTS), moment, end])].sort(
    (a, b) => a - b,
  );
  return (
    <div className="flex flex-wrap items-center gap-x-3 gap-y-1">
      <Select
        label={about === 'walk' ? 'Start at' : 'Seen by'}
        options={agents}
        value={agent}
        onChange={(next) =>
          onChange({
            agent: next,
            // The new viewer leaves the rest of the group as it was.
            others: about === 'group' ? others.map((other) => (other === next ? agent : other)) : null,
            moment: about === 'walk' ? moment : null,
          })
        }
      />
      {about === 'walk' && moments.length > 1 && (
        <Select
          label="When"
          options={moments.map((value) => ({ value, label: value === end ? 'At the end' : `Step ${value}` }))}
          value={moment}
          onChange={(next) => onChange({ ...OPEN_CHOICE, moment: next })}
        />
      )}
      {about === 'pair' && rest.length > 0 && (
        <Select
          label="Compare with"
          options={rest}
          value={others[0]}
          onChange={(other) => setOthers([other])}
        />
      )}
      {about === 'group' && (
        <div role="group" aria-label="Pooling with" className="flex items-center gap-1">
          <span aria-hidden className="mr-1 text-muted">
            with
          </span>
          {rest.length > MAX_TOGGLES ? (
            <MenuButton
              name="Group"
              entries={() =>
                rest.map(({ value, label }) => ({
                  label,
                  icon: others.includes(value) ? Check : undefined,
                  detail: others.includes(value) ? 'In the group' : undefined,
                  run: () => toggle(value),
                }))
              }
            >
              {countOf(others.length, 'other')}
            </MenuButton>
          ) : (
            rest.map(({ value }) => (
              <button
                key={value}
                type="button"
                aria-pressed={others.includes(value)}
                onClick={() => toggle(value)}
                className="flex h-8 min-w-8 items-center justify-center rounded-md border border-dashed border-edge px-1.5 *:opacity-45 aria-pressed:border-solid aria-pressed:bg-accent-wash aria-pressed:*:opacity-100 pointer-coarse:h-10 pointer-coarse:min-w-10"
              >
                <AgentBadge names={names} agent={value} hideName />
              </button>
            ))
          )}
        </div>
      )}
    </div>
  );
}
