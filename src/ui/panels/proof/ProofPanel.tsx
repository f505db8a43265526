import { X } from 'lucide-react';
import { useCallback, useEffect, useMemo, useRef, type ReactElement } from 'react';
import { exampleFor } from '../../../content/examples/for-proofs';
import { PROOFS, prove } from '../../../content/proofs';
import type { DocRun } from '../../../document/scene';
import { OPEN_CHOICE, proofsOf, type ProofKey, type ProofView } from '../../../document/view';
import { modelOf, settingOf } from '../../../engine';
import type { ProofStep } from '../../../explain/proof';
import { openInExplore } from '../../../state/app';
import { Button } from '../../kit/Button';
import { Select } from '../../kit/Select';
import { onEscape } from '../../kit/keys';
import { useTitle } from '../../kit/page-info';
import { JudgedNote } from '../fairness/JudgedNote';
import { StepControls } from '../playback/StepControls';
import { useNotionChoice, useResults, useSetting, useView, useWorkspace } from '../workspace';
import { Inequalities } from './Inequalities';
import { MovingPicture } from './MovingPicture';
import { ProofChoices } from './ProofChoices';

function optionOf(value: ProofKey): { value: ProofKey; label: string } {
  const { title, source } = PROOFS[value];
  return { value, label: source ? `${title} (${source})` : title };
}

/** Time to watch the picture move, and then to read. */
const dwellOn = ({ text }: ProofStep): number => 1500 + 45 * text.length;

/** Plays the argument for one result on the instance on screen. */
export default function ProofPanel({ className }: { readonly className: string }): ReactElement | null {
  const workspace = useWorkspace();
  const open = useView((view) => view.proof);
  const docRun = useResults((results) => results.docRun);
  const offered = proofsOf(useSetting(), useNotionChoice());
  const panel = useRef<HTMLElement>(null);
  const opener = useRef(document.activeElement);
  useTitle(open && `Proof: ${PROOFS[open.key].title}`);
  const close = useCallback(() => {
    workspace.showEvidence(null);
    if (opener.current instanceof HTMLElement) opener.current.focus();
  }, [workspace]);
  useEffect(() => {
    // The focus follows only a press on “Why?”; a link leaves it alone.
    if (opener.current?.matches('[data-why]')) panel.current?.focus({ preventScroll: true });
    return onEscape(close);
  }, [close]);
  if (!open) return null;
  return (
    <section
      ref={panel}
      tabIndex={-1}
      aria-label="Proof"
      className={`panel flex flex-col gap-2 overflow-y-auto p-3 outline-none ${className}`}
    >
      <div className="flex items-center gap-2">
        <h2 data-landing className="heading pl-1">
          Proof
        </h2>
        <Select
          label="Proof of"
          hideLabel
          className="grow font-medium"
          options={offered.map(optionOf)}
          value={open.key}
          onChange={(key) => workspace.showProof(key)}
        />
        <Button look="quiet" icon={X} label="Close the proof" className="-mr-1" onClick={close} />
      </div>
      {docRun && modelOf(settingOf(docRun.doc.instance)).plainGoods && (
        <Argument open={open} docRun={docRun} />
      )}
    </section>
  );
}

function Argument({ open, docRun }: { readonly open: ProofView; readonly docRun: DocRun }): ReactElement {
  const workspace = useWorkspace();
  const playing = useView((view) => view.playing);
  const { key, agent, others, moment } = open;
  // While an edit is being worked out, the run still belongs to the instance before it, which may have fewer agents.
  const count = docRun.run.allocation.length;
  const played = useMemo(() => {
    const fits = [agent ?? 0, ...(others ?? [])].every((each) => each < count);
    return prove(key, docRun, fits ? { agent, others, moment } : OPEN_CHOICE);
  }, [key, docRun, agent, others, moment, count]);
  const next = proofsOf(useSetting(), useNotionChoice()).find((each) => each === PROOFS[key].next);
  const last = played.steps.length - 1;
  const index = Math.min(open.step, last);
  const step = played.steps[index];
  const goTo = useCallback(
    (wanted: number, play = false) =>
      workspace.view.setState(({ proof }) => ({
        proof: proof && { ...proof, step: wanted },
        playing: play && wanted < last,
      })),
    [workspace, last],
  );
  return (
    <>
      <ProofChoices
        proof={PROOFS[key]}
        played={played}
        docRun={docRun}
        onChange={(choice) => workspace.showProof(key, choice)}
      />
      {PROOFS[key].about !== 'walk' && <JudgedNote docRun={docRun} />}
      <MovingPicture picture={step.picture} className="min-h-52 grow" />
      <div
        role="status"
        aria-label="This step"
        className="flex min-h-[calc(4lh+3em)] shrink-0 flex-col justify-between gap-1.5 px-1 wide:min-h-[calc(3lh+3em)] wide:text-[0.9375rem] in-data-presenting:text-lg"
      >
        <p className="wrap-anywhere">
          {step.breaks && <strong className="font-semibold text-bad">The premise fails. </strong>}
          {step.text}{' '}
          {step.breaks && (
            <button
              type="button"
              className="text-accent underline"
              onClick={() =>
                openInExplore(exampleFor(key), { step: Infinity, proof: { ...OPEN_CHOICE, key, step: 0 } })
              }
            >
              See it where it holds
            </button>
          )}
          {next && index === last && !step.breaks && (
            <button type="button" className="text-accent underline" onClick={() => workspace.showProof(next)}>
              {`See also: ${PROOFS[next].title}`}
            </button>
          )}
        </p>
        <Inequalities step={step} />
      </div>
      <div className="sticky -bottom-3 -mb-3 bg-paper pb-3">
        <StepControls
          player={{ step: index, last, cycles: null, playing, dwell: dwellOn(step), goTo }}
          primary={last > 0}
        />
      </div>
    </>
  );
}
