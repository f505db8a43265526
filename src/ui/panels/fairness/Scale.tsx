import type { ReactElement } from 'react';
import { verdictWord } from '../../../content/verdicts';
import { proofOfArrow, proofsOf } from '../../../document/view';
import { drawScale } from '../../../drawing/geometry/scale';
import { isComplete } from '../../../engine';
import { holdsUnfinished, NOTIONS, type NotionKey } from '../../../notions';
import { notionText } from '../../../notions/explanations';
import { useSize } from '../../kit/measure';
import { useNotionChoice, useResults, useScaleOrder, useSetting, useView, useWorkspace } from '../workspace';
import { verdictColours, VerdictIcon } from './VerdictMark';

/** Verdicts that the class has yet to guess. */
export interface Concealment {
  readonly hidden: ReadonlySet<NotionKey>;
  readonly reveal: (key: NotionKey) => void;
}

/** A box lower than this has no room for the plain name under the acronym. */
const MIN_HEIGHT_WITH_NAME = 36;

/** The scale of fairness: each notion with its verdict, and an arrow to each notion that it implies. */
export function Scale({ concealment }: { readonly concealment?: Concealment }): ReactElement {
  const workspace = useWorkspace();
  const checks = useResults((results) => results.checks);
  const complete = useResults(
    ({ docRun }) => !docRun || isComplete(docRun.run.allocation, docRun.doc.instance.goods.length),
  );
  const open = useView((view) => view.evidence);
  const proving = useView((view) => view.proof?.key);
  const [ref, size] = useSize();
  const setting = useSetting();
  const [notions, proofs] = [useScaleOrder(), proofsOf(setting, useNotionChoice())];
  const { boxOf, arrows: all, minHeight } = drawScale(size, setting, notions);
  const arrows = all
    .filter(({ ends }) => complete || holdsUnfinished(ends))
    .map((arrow) => ({ ...arrow, proof: proofs.find((key) => key === proofOfArrow(arrow.ends)) }));

  return (
    <div
      ref={ref}
      role="group"
      aria-label="Scale of fairness"
      style={{ minHeight }}
      className="relative max-h-[36em] min-h-68 grow"
    >
      {size.width > 0 && (
        <ScaleArrows
          arrows={arrows.map((arrow) => ({ ...arrow, lit: !!proving && arrow.proof === proving }))}
        />
      )}
      {notions.map((key) => {
        const hidden = concealment?.hidden.has(key);
        const holds = hidden ? undefined : checks[key]?.holds;
        const { x, y, width, height } = boxOf(key);
        const { name, plainName, title } = notionText(key, setting);
        return (
          <button
            key={key}
            type="button"
            data-notion={key}
            aria-label={`${name} ${hidden ? 'hidden' : verdictWord(holds)}`}
            aria-expanded={open === key}
            title={title}
            onClick={() =>
              hidden ? concealment?.reveal(key) : workspace.showEvidence(open === key ? null : key)
            }
            style={{ left: x, top: y, width, height }}
            className={`absolute flex flex-col items-center justify-center rounded-lg border hover:shadow-md aria-expanded:ring-2 aria-expanded:ring-ink ${verdictColours(holds)}`}
          >
            <span className="flex items-center gap-1 text-[0.93em] leading-4 font-semibold">
              <VerdictIcon holds={holds} />
              {name}
            </span>
            {height >= MIN_HEIGHT_WITH_NAME && (
              <span
                aria-hidden
                data-name={plainName}
                className="px-0.5 text-[10px] leading-[1.05] tracking-tight before:content-[attr(data-name)]"
              />
            )}
          </button>
        );
      })}
      {arrows.map(
        ({ ends: [from, to], proof, middle }) =>
          proof && (
            <button
              key={proof}
              type="button"
              data-why={proof}
              aria-label={`Why does ${NOTIONS[from].name} imply ${NOTIONS[to].name}?`}
              aria-expanded={proof === proving}
              onClick={() => workspace.showProof(proof)}
              style={{ left: middle.x, top: middle.y }}
              className="group absolute grid h-6 w-9 -translate-1/2 place-items-center rounded-full"
            >
              <span className="absolute rounded-full bg-accent px-1.5 text-xs font-semibold text-paper not-group-hover:not-group-focus-visible:hidden">
                Why?
              </span>
            </button>
          ),
      )}
    </div>
  );
}

export function ScaleArrows({
  arrows,
}: {
  readonly arrows: readonly { line: string; head: string; lit?: boolean }[];
}): ReactElement {
  return (
    <svg aria-hidden className="absolute inset-0 size-full" strokeLinejoin="round">
      {arrows.map(({ line, head, lit }) => (
        <g key={line} stroke={lit ? 'var(--accent)' : 'var(--edge)'} strokeWidth={lit ? 3 : 1.5}>
          <path d={line} fill="none" />
          <path d={head} fill={lit ? 'var(--accent)' : 'var(--edge)'} />
        </g>
      ))}
    </svg>
  );
}
