import { indices, NOBODY, type Allocation } from '../../engine';
import { fitNames, textWidth } from './text';

// Agents stand on a ring. Each has her bundle in a tray on the outer side, within a horizontal band of her own, so
// that trays never meet and no arrow crosses one.

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Box extends Point, Size {}

interface ChipStyle extends Size {
  readonly label: 'name' | 'number' | 'none';
  readonly fontSize: number;
  readonly gap: number;
  /** The part of a named chip's width that is reserved for the good's value. */
  readonly valueWidth: number;
}

export interface GraphLayout extends Size {
  readonly chip: ChipStyle;
  readonly radius: number;
  readonly centre: Point;
  readonly pool: Box;
  readonly nodes: readonly Point[];
  readonly trays: readonly Box[];
  /** Whether a word fits under each tray. */
  readonly roomy: boolean;
}

export const MAX_AGENTS_IN_GRAPH = 12;

/** In less room than this, a picture of so many agents shrinks as a whole. */
export function minGraphSize(agentCount: number): Size {
  return agentCount > 6 ? { width: 450, height: 380 } : { width: 330, height: agentCount > 2 ? 270 : 180 };
}

const TRAY_HEADER = 22;
const MARGIN = 4;
const INSET = 5;
const POOL_LABEL = 36;

/**
 * The layout with the largest chips that fit; null if even the smallest do not, or the agents are too many.
 * `valueEms` is the room to leave on each chip for a value.
 */
export function layoutGraph(
  agentCount: number,
  goods: readonly string[],
  largestBundle: number,
  size: Size,
  { valueEms = 0, withoutPool = false } = {},
): GraphLayout | null {
  if (agentCount > MAX_AGENTS_IN_GRAPH) return null;
  for (const chip of chipStyles(goods, valueEms)) {
    const layout = layoutWith(chip, agentCount, withoutPool ? 0 : goods.length, largestBundle, size);
    if (layout) return layout;
  }
  return null;
}

function chipStyles(goods: readonly string[], valueEms: number): ChipStyle[] {
  const longest = Math.max(...goods.map((name) => textWidth(name, 1)));
  const named = (fontSize: number, height: number, widest: number): ChipStyle => {
    const width = Math.min(Math.max(Math.ceil(longest * fontSize) + 10, 28), widest);
    const valueWidth = Math.ceil(valueEms * fontSize);
    const gap = height > 20 && widest > 45 ? 4 : 2;
    return { label: 'name', width: width + valueWidth, height, fontSize, gap, valueWidth };
  };
  const numbered = (fontSize: number, height: number, minWidth: number, padding: number): ChipStyle => {
    const width = Math.max(minWidth, padding + fontSize * valueEms);
    return { label: 'number', width, height, fontSize, gap: 2, valueWidth: 0 };
  };
  const digits = `${goods.length}`.length;
  return [
    named(13, 26, 170),
    named(12, 24, 135),
    named(13, 26, 110),
    named(12, 24, 90),
    named(12, 24, 66),
    named(11, 24, 50),
    named(11, 24, 41),
    named(11, 18, 75),
    named(11, 18, 62),
    named(10, 16, 46),
    numbered(11, 20, 10 + 7 * digits, 6),
    numbered(9.5, 14, 5 + 6 * digits, 3),
    { label: 'none', width: 9, height: 9, fontSize: 0, gap: 2, valueWidth: 0 },
    { label: 'none', width: 5, height: 5, fontSize: 0, gap: 1, valueWidth: 0 },
  ];
}

function columnsIn(width: number, chip: ChipStyle): number {
  return Math.floor((width - 2 * INSET + chip.gap) / (chip.width + chip.gap));
}

function heightOf(count: number, columns: number, chip: ChipStyle): number {
  return Math.max(Math.ceil(count / columns), 1) * (chip.height + chip.gap) - chip.gap;
}

function layoutWith(
  chip: ChipStyle,
  agentCount: number,
  poolSlots: number,
  largestBundle: number,
  { width, height }: Size,
): GraphLayout | null {
  const poolWidth = width - 2 * MARGIN;
  const poolHeight =
    poolSlots === 0
      ? 0
      : Math.max(heightOf(poolSlots, columnsIn(poolWidth - POOL_LABEL, chip), chip), 14) + 2 * INSET;
  const pool = { x: MARGIN, y: MARGIN, width: poolWidth, height: poolHeight };
  const [onLeft, onRight] = [Math.ceil(agentCount / 2), Math.floor(agentCount / 2)];
  const ringTop = pool.y + pool.height + 8;
  const ringHeight = Math.min(height - ringTop - MARGIN, onLeft * 230);
  const centre = { x: width / 2, y: (ringTop + height - MARGIN) / 2 };
  const radius = agentCount > 8 ? 13 : width < 440 || agentCount > 6 ? 16 : 21;
  const reach = width * (width < 440 ? 0.135 : agentCount > 6 ? 0.21 : 0.17);

  const trayWidth = Math.min(width / 2 - reach - radius - 9 - MARGIN, 240);
  const columns = columnsIn(trayWidth, chip);
  const trayHeight = TRAY_HEADER + heightOf(largestBundle, columns, chip) + INSET;
  const band = ringHeight / onLeft;
  if (columns < 1 || trayHeight > band - 3) return null;

  const widest = Math.cos(onLeft % 2 === 1 ? 0 : Math.PI / (2 * onLeft));
  const places = indices(agentCount).map((agent) => {
    // Clockwise from the top left. `level` runs from −1 at the top to 1 at the bottom.
    const side = agent >= 1 && agent <= onRight ? 1 : -1;
    const [row, rows] = side === 1 ? [agent - 1, onRight] : [(agentCount - agent) % agentCount, onLeft];
    const level = (2 * row + 1) / rows - 1;
    const angle = (level * Math.PI) / 2;
    const bandY = centre.y + (level * ringHeight) / 2;
    const towardsCircle = rows > 2 ? (0.35 * (Math.sin(angle) - level) * ringHeight) / 2 : 0;
    const node = {
      x: centre.x + side * reach * Math.min(Math.cos(angle) / widest, 1),
      y: bandY + towardsCircle,
    };
    const inner = node.x + side * (radius + 9);
    const tray = {
      x: side === 1 ? inner : inner - trayWidth,
      y: bandY - trayHeight / 2,
      width: trayWidth,
      height: trayHeight,
    };
    return { node, tray };
  });
  const [nodes, trays] = [places.map(({ node }) => node), places.map(({ tray }) => tray)];
  return { width, height, chip, radius, centre, pool, nodes, trays, roomy: band - trayHeight > 34 };
}

/** The top left corner of each good's chip. A good keeps its slot in the pool, so the others do not shuffle. */
export function chipPlaces(
  { chip, pool, trays }: GraphLayout,
  allocation: Allocation,
  goodCount: number,
): Point[] {
  const slot = (x: number, y: number, columns: number, index: number): Point => ({
    x: x + (index % columns) * (chip.width + chip.gap),
    y: y + Math.floor(index / columns) * (chip.height + chip.gap),
  });
  const poolColumns = columnsIn(pool.width - POOL_LABEL, chip);
  const places = indices(goodCount).map((good) =>
    slot(pool.x + POOL_LABEL + INSET, pool.y + INSET, poolColumns, good),
  );
  allocation.forEach((bundle, agent) => {
    const { x, y, width } = trays[agent];
    bundle.forEach(
      (good, index) => (places[good] = slot(x + INSET, y + TRAY_HEADER, columnsIn(width, chip), index)),
    );
  });
  return places;
}

export function chipLabel(
  { label, width, fontSize, valueWidth }: ChipStyle,
  goods: readonly string[],
  good: number,
): string {
  return label === 'name'
    ? fitNames(goods, width - valueWidth - 5, fontSize)[good]
    : label === 'number'
      ? `${good + 1}`
      : '';
}

/** Who would get a good dropped here: the nearest agent, or NOBODY if the pool is nearer. */
export function dropTarget({ pool, trays, nodes, radius }: GraphLayout, { x, y }: Point): number {
  const distance = (box: Box): number =>
    Math.hypot(Math.max(box.x - x, 0, x - box.x - box.width), Math.max(box.y - y, 0, y - box.y - box.height));
  const distances = trays.map((tray, agent) =>
    Math.min(distance(tray), Math.hypot(nodes[agent].x - x, nodes[agent].y - y) - radius),
  );
  const nearest = Math.min(...distances);
  return distance(pool) < nearest ? NOBODY : distances.indexOf(nearest);
}
