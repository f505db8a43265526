// The package has no types. These cover what xml.ts uses.
declare module 'saxen' {
  interface Hooks {
    openTag: (name: string, attributes: () => Record<string, string>) => void;
    closeTag: () => void;
    text: (text: string) => void;
    cdata: (text: string) => void;
  }

  export class Parser {
    on<Name extends keyof Hooks>(name: Name, hook: Hooks[Name]): void;
    parse(xml: string): void;
  }
}
