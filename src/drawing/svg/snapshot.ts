import type { Size } from '../geometry/layout';

/** A chart as plain SVG elements, which need no style sheet. */
export interface Snapshot extends Size {
  readonly viewBox: string;
  readonly markup: string;
}

/** `screen` keeps the theme that is showing. */
export type Colours = 'light' | 'screen';

type Attributes = Record<string, string>;

const MARGIN = 12;
/** The properties that charts use, with the values that they have when nothing is said. */
const INHERITED: Attributes = {
  fill: '#000000',
  'fill-opacity': '1',
  'fill-rule': 'nonzero',
  stroke: 'none',
  'stroke-opacity': '1',
  'stroke-width': '1',
  'stroke-dasharray': 'none',
  'stroke-linecap': 'butt',
  'stroke-linejoin': 'miter',
  'paint-order': 'normal',
  'shape-rendering': 'auto',
  'font-size': '',
  'font-style': 'normal',
  'font-weight': '400',
  'font-variant-numeric': 'normal',
  'text-anchor': 'start',
  'dominant-baseline': 'auto',
};
const NOT_INHERITED: Attributes = { opacity: '1', 'stop-color': '#000000', 'stop-opacity': '1' };
const PAINTS = [
  ['fill', 'fill-opacity'],
  ['stroke', 'stroke-opacity'],
  ['stop-color', 'stop-opacity'],
];
const PAGE_ONLY = /^(class|style|role|tabindex|cursor|pointer-events|aria-.*|data-.*)$/;

/** The chart as the browser draws it, without what is hidden or serves only the pointer. */
export function snapshotOf(chart: SVGSVGElement, colours: Colours): Snapshot {
  const box = chart.viewBox.baseVal;
  const [width, height] = [box.width || chart.clientWidth, box.height || chart.clientHeight];
  // A copy has no focus, no hover and no transition under way, and can take other colours unseen.
  const stage = document.createElement('div');
  stage.className = `fixed right-full bg-paper text-ink ${colours === 'light' ? 'light' : ''}`;
  const copy = stage.appendChild(chart.cloneNode(true) as SVGSVGElement);
  chart.after(stage);
  try {
    const frame = {
      x: box.x - MARGIN,
      y: box.y - MARGIN,
      width: width + 2 * MARGIN,
      height: height + 2 * MARGIN,
    };
    const paper = plainColour(getComputedStyle(stage).backgroundColor).colour;
    const style = styleOf(copy);
    const body = tag('g', changes(style, INHERITED), childrenOf(copy, style));
    return {
      width: frame.width,
      height: frame.height,
      viewBox: Object.values(frame).join(' '),
      markup: tag('rect', { ...frame, fill: paper }) + body,
    };
  } finally {
    stage.remove();
  }
}

function childrenOf(parent: Element, style: Attributes): string {
  const write = (node: Node): string =>
    node instanceof SVGElement ? markupOf(node, style) : node instanceof Text ? escapeXml(node.data) : '';
  return Array.from(parent.childNodes, write).join('');
}

function markupOf(element: SVGElement, inherited: Attributes): string {
  const { display, visibility } = getComputedStyle(element);
  if (element.tagName === 'title' || display === 'none' || visibility === 'hidden') return '';
  const style = styleOf(element);
  const content = childrenOf(element, style);
  const paints = (paint: string): boolean => style[paint] !== 'none' && style[`${paint}-opacity`] !== '0';
  const blank =
    element instanceof SVGGeometryElement
      ? !paints('fill') && !paints('stroke')
      : element.matches('g, text') && content === '';
  if (blank || style.opacity === '0') return '';

  const geometry = [...element.attributes].filter(({ name }) => !PAGE_ONLY.test(name) && !(name in style));
  const attributes = Object.fromEntries(geometry.map(({ name, value }) => [name, value]));
  const write = (shown: Attributes): string =>
    tag(element.tagName, { ...attributes, ...changes(shown, inherited) }, content);
  if (element.tagName !== 'text' || !style['paint-order'].startsWith('stroke')) return write(style);
  // Slide editors ignore paint-order, and would draw a label's halo over it.
  const without = (paint: string): string => write({ ...style, 'paint-order': 'normal', [paint]: 'none' });
  return without('fill') + without('stroke');
}

function styleOf(element: Element): Attributes {
  const computed = getComputedStyle(element);
  const style = Object.fromEntries(
    Object.keys({ ...INHERITED, ...NOT_INHERITED }).map((name) => [
      name,
      computed.getPropertyValue(name).replace(/(\d)px/g, '$1'),
    ]),
  );
  for (const [paint, opacity] of PAINTS) {
    if (style[paint].startsWith('url')) style[paint] = style[paint].replace(/"[^#]*(#.*)"/, '$1');
    else if (style[paint] !== 'none') {
      const { colour, alpha } = plainColour(style[paint] === 'currentcolor' ? computed.color : style[paint]);
      style[paint] = colour;
      style[opacity] = `${Number((Number(style[opacity]) * alpha).toFixed(3))}`;
    }
  }
  return style;
}

/** What must be written on an element, given what it inherits. */
function changes(style: Attributes, inherited: Attributes): Attributes {
  const { 'font-variant-numeric': numerals, ...rest } = Object.fromEntries(
    Object.entries(style).filter(([name, value]) => value !== (NOT_INHERITED[name] ?? inherited[name])),
  );
  // The one property that SVG has no attribute for.
  return numerals ? { ...rest, style: `font-variant-numeric:${numerals}` } : rest;
}

const plainColours = new Map<string, { colour: string; alpha: number }>();

/** Browsers compute mixed colours in notations that other programs cannot read, so one pixel is painted instead. */
function plainColour(css: string): { colour: string; alpha: number } {
  const known = plainColours.get(css);
  if (known) return known;
  // Privacy settings may add noise to a canvas, so the common notations do without one.
  const [, notation, numbers] = /^(rgba?|color\(srgb)[( ]([\d., /]+)\)$/.exec(css) ?? [];
  const parts = numbers?.split(/[, /]+/).map(Number) ?? paintedPixel(css);
  const channels = parts.slice(0, 3).map((part) => Math.round(notation === 'color(srgb' ? part * 255 : part));
  const colour = `#${channels.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
  const plain = { colour, alpha: parts[3] ?? 1 };
  plainColours.set(css, plain);
  return plain;
}

function paintedPixel(css: string): number[] {
  const context = document.createElement('canvas').getContext('2d', { willReadFrequently: true });
  if (!context) throw new Error('the browser gave no canvas');
  context.fillStyle = css;
  context.fillRect(0, 0, 1, 1);
  const [red, green, blue, alpha] = context.getImageData(0, 0, 1, 1).data;
  return [red, green, blue, alpha / 255];
}

function tag(name: string, attributes: Record<string, string | number>, content = ''): string {
  const written = Object.entries(attributes).map(([key, value]) => ` ${key}="${escapeXml(`${value}`)}"`);
  return `<${name}${written.join('')}${content ? `>${content}</${name}>` : '/>'}`;
}

/** XML has no way to write most control characters, or half a surrogate pair. */
function escapeXml(text: string): string {
  return text
    .replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`)
    .replace(/[\p{Cc}\p{Surrogate}\ufffe\uffff]/gu, ' ');
}
