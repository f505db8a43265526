import { Parser } from 'saxen';

export interface XmlElement {
  readonly name: string;
  readonly attributes: Record<string, string>;
  readonly children: XmlElement[];
  /** Its own, without that of its children. */
  text: string;
}

/** Programs differ in the prefixes that they give a workbook's elements and attributes, so those are ignored. */
const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** The parser's own decoding garbles characters past U+FFFF, such as emoji. */
function decode(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(/&(?:#(\d+|x[\da-fA-F]+)|(amp|lt|gt|quot|apos));/g, (_, code?: string, name = '') =>
    code ? String.fromCodePoint(Number(`0${code}`)) : ENTITIES[name],
  );
}

/**
 * The root element. Each element that `takers` names is handed over as it closes, and left out of the tree, so that a
 * sheet is never in memory whole. Throws if the XML is damaged.
 */
export function parseRoot(
  bytes: Uint8Array | undefined,
  takers?: ReadonlyMap<string, (element: XmlElement) => void>,
): XmlElement | undefined {
  if (!bytes) return undefined;
  const open: XmlElement[] = [{ name: '', attributes: {}, children: [], text: '' }];
  const parser = new Parser();
  parser.on('openTag', (name, attributesOf) => {
    const attributes = attributesOf();
    for (const key in attributes) attributes[key] = decode(attributes[key]);
    open.push({ name: localName(name), attributes, children: [], text: '' });
  });
  parser.on('text', (text) => (open[open.length - 1].text += decode(text)));
  parser.on('cdata', (text) => (open[open.length - 1].text += text));
  parser.on('closeTag', () => {
    const element = open[open.length - 1];
    open.pop();
    const take = takers?.get(element.name);
    if (take) take(element);
    else open[open.length - 1].children.push(element);
  });
  parser.parse(new TextDecoder().decode(bytes).replace(/\r\n?/g, '\n'));
  return open[0].children[0];
}

/** The elements at the end of this path of names. */
export function select(parent: XmlElement | undefined, ...path: readonly string[]): XmlElement[] {
  let elements = parent ? [parent] : [];
  for (const name of path) {
    const found: XmlElement[] = [];
    for (const { children } of elements)
      for (const child of children) if (child.name === name) found.push(child);
    elements = found;
  }
  return elements;
}

export function attribute({ attributes }: XmlElement, name: string): string | undefined {
  return attributes[name] ?? Object.entries(attributes).find(([key]) => localName(key) === name)?.[1];
}
