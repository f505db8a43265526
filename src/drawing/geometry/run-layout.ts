import { hasOwnPicture, type DocRun, type DocScene } from '../../document/scene';
import { NOBODY, type Instance, type Run } from '../../engine';
import { sceneAt, type RunOf, type Scene } from '../../explain/scene';
import { layoutGraph, MAX_AGENTS_IN_GRAPH, type Box, type GraphLayout, type Size } from './layout';
import { textWidth } from './text';

/** Two agents stand side by side, and need little height. */
const FLAT = { width: 560, height: 200 };
const DEFAULT_SIZE = { width: 560, height: 400 };
const LARGE = { width: 728, height: 520 };

/** The size at which a run is laid out for a file or for paper: the same on every screen, and for every step. */
export function stillSize(docRun: DocRun): Size {
  if (hasOwnPicture(docRun.doc)) return DEFAULT_SIZE;
  const sizes = docRun.doc.instance.agents.length <= 2 ? [FLAT, DEFAULT_SIZE] : [DEFAULT_SIZE];
  return sizes.find((size) => layoutRun(docRun, size)?.chip.label === 'name') ?? LARGE;
}

/** One layout for every step of the run, so that nothing but the goods ever moves. */
export function layoutRun(
  { doc, run }: RunOf,
  size: Size,
  { withValues = false, withoutPool = false } = {},
): GraphLayout | null {
  const { agents, goods } = doc.instance;
  // By hand, bundles are still to grow; leaving room spares a new layout at each move.
  const expected = doc.mode === 'run' ? 1 : Math.ceil(goods.length / agents.length);
  return layoutGraph(agents.length, goods, Math.max(largestBundle(run), expected), size, {
    valueEms: withValues ? valueEms(doc.instance) : 0,
    withoutPool,
  });
}

/** Longer values are shown rounded. */
const WIDEST_VALUE_EMS = 3.4;

/** Room for any agent's values, so that choosing another agent moves nothing. */
function valueEms({ agents, values }: Instance): number {
  if (agents.length > MAX_AGENTS_IN_GRAPH) return 0;
  const widest = values.flat().reduce((max, value) => Math.max(max, textWidth(value, 1)), 0);
  return Math.min(widest, WIDEST_VALUE_EMS);
}

function largestBundle({ events, allocation }: Run): number {
  const assigned = events.flatMap((event) => (event.type === 'assign' ? event.allocation : []));
  return Math.max(...[...allocation, ...assigned].map((bundle) => bundle.length));
}

/** A step for a file or for paper. The last one is the result, so it highlights nobody. */
export function stillAt(docRun: DocRun, step: number): DocScene {
  const scene = sceneAt(docRun, step);
  return scene.step === docRun.run.events.length ? { ...scene, event: null } : scene;
}

/** A still picture leaves out an empty pool, since nothing can be dropped there. */
export function hasPool({ owners }: Scene): boolean {
  return owners.includes(NOBODY);
}

/** The bounds of a picture that stands alone, which keeps no room for a pool that it leaves out. */
export function stillBounds(scene: DocScene): Box {
  const { width, height } = stillSize(scene);
  const pool = !hasOwnPicture(scene.doc) && layoutRun(scene, { width, height })?.pool;
  const y = pool && !hasPool(scene) ? pool.y + pool.height : 0;
  return { x: 0, y, width, height: height - y };
}
