import { useState, type ReactElement } from 'react';
import { attempt, InputError } from '../../../engine';
import { readInteger } from '../../../formats/parameter';
import { useDoc, useWorkspace } from '../workspace';

/** The order of turns for the picking rule, as the agents' row numbers. */
export default function SequenceField(): ReactElement {
  const workspace = useWorkspace();
  const sequence = useDoc((doc) => doc.sequence);
  const agentCount = useDoc((doc) => doc.instance.agents.length);
  // What was typed stays only while the document has the sequence that it had then.
  const [typed, setTyped] = useState<{ text: string; problem?: string; over: typeof sequence } | null>(null);
  const draft = typed?.over === sequence ? typed : null;
  const change = (text: string): void => {
    const turns = attempt(() =>
      text
        .split(/[\s,]+/)
        .filter(Boolean)
        .map((turn) => readInteger(turn, 1, agentCount) - 1),
    );
    if (turns instanceof InputError) return setTyped({ text, problem: turns.message, over: sequence });
    if (turns.join() !== (sequence ?? []).join())
      workspace.edit((doc) => ({ ...doc, sequence: turns.length > 0 ? turns : undefined }));
    setTyped({ text, over: workspace.doc.sequence });
  };
  return (
    <div className="px-1">
      <label className="flex items-center gap-2">
        <span className="shrink-0 text-muted">Sequence</span>
        <input
          className="field w-full placeholder:text-muted"
          placeholder="By entitlement, or 1, 2, 2"
          title="The agents’ turns, as row numbers. They repeat."
          autoComplete="off"
          aria-invalid={draft?.problem ? true : undefined}
          value={draft?.text ?? sequence?.map((agent) => agent + 1).join(', ') ?? ''}
          onChange={({ target }) => change(target.value)}
        />
      </label>
      <p role="alert" className="pt-1 text-xs text-bad empty:hidden">
        {draft?.problem && `${draft.problem}.`}
      </p>
    </div>
  );
}
