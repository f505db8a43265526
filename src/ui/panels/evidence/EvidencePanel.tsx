import { X } from 'lucide-react';
import { useEffect, useRef, type ReactElement } from 'react';
import { NOTIONS, notionsOf, type NotionKey, type Verdict } from '../../../notions';
import { subjectOf } from '../../../notions/evidence';
import { notionText } from '../../../notions/explanations';
import type { Workspace } from '../../../state/workspace';
import { Button } from '../../kit/Button';
import { Select } from '../../kit/Select';
import { onEscape } from '../../kit/keys';
import { useTitle } from '../../kit/page-info';
import { JudgedNote } from '../fairness/JudgedNote';
import { Ratio } from '../fairness/Ratio';
import { VerdictMark } from '../fairness/VerdictMark';
import { Term } from '../glossary/Term';
import { useNotionChoice, useResults, useSetting, useView, useWorkspace } from '../workspace';
import { VerdictEvidence } from './VerdictEvidence';

interface Props {
  readonly notion: NotionKey;
  readonly className?: string;
}

/** A notion's definition, and the picture that proves its verdict. */
export default function EvidencePanel({ notion, className = '' }: Props): ReactElement {
  const workspace = useWorkspace();
  const verdict = useResults((results): Verdict | undefined => results.checks[notion]);
  const docRun = useResults((results) => results.docRun);
  const chosen = useView((view) => view.agent);
  const heading = useRef<HTMLHeadingElement>(null);
  const setting = useSetting();
  const { name, title, definition, relaxation } = notionText(notion, setting);
  const weaker = notionsOf(setting, useNotionChoice()).find((key) => key === relaxation);
  const subject = verdict && docRun && subjectOf(docRun, verdict, chosen);
  const step = useView((view) => view.step);
  useTitle(`${name} evidence`);

  useEffect(() => {
    // The focus follows only a press on the scale; a link or a lesson that opens evidence leaves it alone.
    const pressed = document.activeElement?.matches('[data-notion]') ?? false;
    if (pressed) heading.current?.focus({ preventScroll: true });
    return onEscape(() => close(workspace, notion));
  }, [workspace, notion]);

  return (
    <section
      aria-label="Evidence"
      className={`panel @container relative space-y-3 overflow-y-auto p-4 pt-3 ${className}`}
    >
      <div className="flex items-start gap-2">
        <div className="flex min-h-8 grow flex-wrap items-center gap-x-2">
          <h2 ref={heading} tabIndex={-1} data-landing className="heading outline-none">
            {name}: {title}
          </h2>
          <VerdictMark holds={verdict?.holds} />
        </div>
        <Button
          look="quiet"
          icon={X}
          label="Close the evidence"
          className="-mr-1 print:hidden"
          onClick={() => close(workspace, notion)}
        />
      </div>
      <p className="-mt-1.5 text-muted">{definition}</p>
      {docRun && <JudgedNote docRun={docRun} step={step} />}
      {subject && (
        <>
          <div className="flex flex-wrap items-center justify-between gap-x-4 gap-y-2">
            <Select
              label="Seen by"
              className="max-w-64"
              options={subject.say.instance.agents.map((_, value) => ({
                value,
                label: subject.say.agent(value),
              }))}
              value={subject.agent}
              onChange={(agent) => workspace.view.setState({ agent })}
            />
            {verdict.kind === 'share' && verdict.ratio && (
              <p title="What an agent has, divided by her share, for the agent who fares worst">
                <span className="text-muted">
                  {name} {notion === 'gmms' ? <Term of="ratio">ratio</Term> : 'ratio'}{' '}
                </span>
                <Ratio verdict={verdict} />
              </p>
            )}
          </div>
          <VerdictEvidence notion={notion} verdict={verdict} subject={subject} />
          {weaker && (
            <Button
              look="quiet"
              className="-ml-2 text-accent print:hidden"
              onClick={() => workspace.showEvidence(weaker)}
            >{`See the relaxation, ${NOTIONS[weaker].name}`}</Button>
          )}
        </>
      )}
    </section>
  );
}

function close(workspace: Workspace, notion: NotionKey): void {
  workspace.showEvidence(null);
  requestAnimationFrame(() => document.querySelector<HTMLElement>(`[data-notion=${notion}]`)?.focus());
}
