import { parseXml, XmlElement } from '@rgrove/parse-xml';

// Programs differ in the prefixes that they give a workbook's elements and attributes, so those are ignored.

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

export function parseRoot(bytes: Uint8Array | undefined): XmlElement | undefined {
  return (bytes && parseXml(new TextDecoder().decode(bytes).trimStart()).root) ?? undefined;
}

/** The elements at the end of this path of names. */
export function select(parent: XmlElement | undefined, ...path: readonly string[]): XmlElement[] {
  let elements = parent ? [parent] : [];
  for (const name of path) {
    const found: XmlElement[] = [];
    for (const { children } of elements) {
      for (const child of children)
        if (child instanceof XmlElement && localName(child.name) === name) found.push(child);
    }
    elements = found;
  }
  return elements;
}

export function attribute({ attributes }: XmlElement, name: string): string | undefined {
  return attributes[name] ?? Object.entries(attributes).find(([key]) => localName(key) === name)?.[1];
}
