import type { ReactElement } from 'react';
import { NOTIONS } from '../../../content/notions';
import { verdictWord } from '../../../content/verdicts';
import { IMPLICATIONS, isComplete, type NotionKey } from '../../../engine';
import { useSize } from '../../kit/measure';
import { useResults, useView, useWorkspace } from '../workspace';
import { verdictColours, VerdictIcon } from './VerdictMark';

/** Column and row of each notion, the stronger ones higher. The order is the order of reading and of Tab. */
const PLACES: Record<NotionKey, readonly [number, number]> = {
  ef: [1, 0],
  gmms: [1, 1],
  prop: [2, 1],
  efx0: [0, 2],
  pmms: [1, 2],
  mms: [2, 2],
  efx: [1, 3],
  efl: [1, 4],
  ef1: [1, 5],
  po: [2, 5],
};
const ROWS = 6;
export const SCALE_ORDER = Object.keys(PLACES) as NotionKey[];

/** Verdicts that the class has yet to guess. */
export interface Concealment {
  readonly hidden: ReadonlySet<NotionKey>;
  readonly reveal: (key: NotionKey) => void;
}

/** The scale of fairness: each notion with its verdict, and an arrow to each notion that it implies. */
export function Scale({ concealment }: { readonly concealment?: Concealment }): ReactElement {
  const workspace = useWorkspace();
  const checks = useResults((results) => results.checks);
  const complete = useResults(
    ({ docRun }) => !docRun || isComplete(docRun.run.allocation, docRun.doc.instance.goods.length),
  );
  const open = useView((view) => view.evidence);
  const [ref, { width, height }] = useSize();
  const box = { width: Math.min(width / 3 - 7, 130), height: Math.min(Math.max(height / ROWS - 22, 28), 56) };
  const centre = (key: NotionKey): [number, number] => [
    box.width / 2 + (PLACES[key][0] * (width - box.width)) / 2,
    box.height / 2 + (PLACES[key][1] * (height - box.height)) / (ROWS - 1),
  ];

  const arrow = ([from, to]: readonly [NotionKey, NotionKey]): string => {
    const [[x1, y1], [x2, y2]] = [centre(from), centre(to)];
    const side = Math.sign(x2 - x1);
    const head = (x: number, y: number, dx: number, dy: number): string => {
      const [u, v] = [dx, dy].map((part) => (6 * part) / Math.hypot(dx, dy));
      return `M${x - u - v * 0.6},${y - v + u * 0.6}L${x},${y}L${x - u + v * 0.6},${y - v - u * 0.6}`;
    };
    const [bottom, top] = [y1 + box.height / 2 + 1, y2 - box.height / 2 - 2];
    // Arrows from the top notion curve out of its sides, and the one to EFX into its side.
    if (side !== 0 && from === 'ef')
      return `M${x1 + (side * box.width) / 2},${y1}Q${x2},${y1} ${x2},${top}${head(x2, top, 0, 1)}`;
    const edge = x2 - (side * box.width) / 2 - side * 2;
    if (from === 'efx0') return `M${x1},${bottom}Q${x1},${y2} ${edge},${y2}${head(edge, y2, side, 0)}`;
    const [start, end] = [x1 + side * box.width * 0.35, x2 - side * box.width * 0.35];
    return `M${start},${bottom}L${end},${top}${head(end, top, end - start, top - bottom)}`;
  };

  return (
    <div
      ref={ref}
      role="group"
      aria-label="Scale of fairness"
      className="relative max-h-[36em] min-h-64 grow"
    >
      {width > 0 && (
        <svg
          aria-hidden
          className="absolute inset-0 size-full"
          fill="none"
          stroke="var(--edge)"
          strokeWidth={1.5}
          strokeLinecap="round"
          strokeLinejoin="round"
        >
          {IMPLICATIONS.map((pair) => {
            // While goods are in the pool, MMS and PROP still count them, so only PROP implies either.
            const lapses = !complete && pair[0] !== 'prop' && (pair[1] === 'mms' || pair[1] === 'prop');
            return !lapses && <path key={pair.join()} d={arrow(pair)} />;
          })}
        </svg>
      )}
      {SCALE_ORDER.map((key) => {
        const hidden = concealment?.hidden.has(key);
        const holds = hidden ? undefined : checks[key]?.holds;

        const [x, y] = centre(key);
        const implied = IMPLICATIONS.filter(([from]) => from === key).map(([, to]) => NOTIONS[to].name);
        return (
          <button
            key={key}
            type="button"
            data-notion={key}
            aria-label={`${NOTIONS[key].name} ${hidden ? 'hidden' : verdictWord(holds)}`}
            aria-expanded={open === key}
            title={NOTIONS[key].title + (implied.length > 0 ? `. Implies ${implied.join(', ')}.` : '')}
            onClick={() =>
              hidden ? concealment?.reveal(key) : workspace.showEvidence(open === key ? null : key)
            }
            style={{ ...box, left: x - box.width / 2, top: y - box.height / 2 }}
            className={`absolute flex items-center justify-center gap-1 rounded-lg border text-[0.93em] font-semibold hover:shadow-md aria-expanded:ring-2 aria-expanded:ring-ink ${verdictColours(holds)}`}
          >
            <VerdictIcon holds={holds} />
            {NOTIONS[key].name}
          </button>
        );
      })}
    </div>
  );
}
