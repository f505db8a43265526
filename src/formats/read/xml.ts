import { parseXml, XmlElement } from '@rgrove/parse-xml';

// Programs differ in the prefixes that they give a workbook's elements and attributes, so those are ignored.

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

export function parseRoot(bytes: Uint8Array | undefined): XmlElement | undefined {
  return (bytes && parseXml(new TextDecoder().decode(bytes).trimStart()).root) ?? undefined;
}

/** The elements at the end of this path of names. */
export function select(parent: XmlElement | undefined, ...path: readonly string[]): XmlElement[] {
  return path.reduce(
    (elements, name) =>
      elements.flatMap(({ children }) =>
        children.filter(
          (child): child is XmlElement => child instanceof XmlElement && localName(child.name) === name,
        ),
      ),
    parent ? [parent] : [],
  );
}

export function attribute({ attributes }: XmlElement, name: string): string | undefined {
  return attributes[name] ?? Object.entries(attributes).find(([key]) => localName(key) === name)?.[1];
}
