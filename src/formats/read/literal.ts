import { InputError, quote } from '../../engine';

/** Data written as code. Numbers and strings alike are kept as text, so no digit is lost. */
export type Literal = string | Literal[] | Dictionary;
export type Dictionary = Map<string, Literal>;

const SPACE = /(?:[ \t\u00a0]+|(?:#|%|\/\/).*|\/\*[^]*?\*\/)*/y;
const STRING = /"[^"\\]*(?:\\[^][^"\\]*)*"|'[^'\\\n]*(?:\\[^][^'\\\n]*)*'|“[^”\n]*”|‘[^’\n]*’/y;
const ATOM = /[^\s,;:=()[\]{}"'#/]+(?: ?\/\/? ?[\d.]+(?:e[-+]?\d+)?)?/iy;
const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f' };
const CLOSERS: Record<string, string> = { '[': ']', '(': ')', '{': '}' };
/** Calls that only give their argument a type. Any other call might change it, and is refused. */
const WRAPPERS =
  /(?:^|\.)(?:(?:as)?array|matrix|tensor|DataFrame|(?:Ordered)?dict|list|Decimal|Fraction|Rational|u?int\d*|float\d*|str_?|any|\w*Instance|Additive|Profile|\w*Valuation\w*)$/i;
const PREAMBLE = /^(?:(?:import|from|using) [\w., *]+$|(?:const|let|var) )/gm;
/** Comments, then sizes such as "n = 3;", then perhaps a variable, then a bracket. */
const OPENING =
  /^(?:\s|(?:#|%|\/\/).*\n|\/\*(?:(?!\*\/)[^])*\*\/|\w+ ?= ?[\d.]+[;,\n])*(?:\w[\w.]{0,40} *(?:=|<-)\s*)?(?:[\w.]+\(|[A-Z]\w+\[|[[{(])/;
const DEEPEST = 20;

export function looksLikeCode(text: string): boolean {
  const start = text.slice(0, 5000).replace(PREAMBLE, '');
  const opening = OPENING.exec(start)?.[0];
  // A title or a label in brackets, such as "[Draft] Estate", "Value(s),…" or R's "[,1]", starts a table.
  return opening !== undefined && !/^(?:[\p{L} ]+[\])]|,\d+\])/u.test(start.slice(opening.length));
}

/** The values at the top of JSON, Python, numpy, MATLAB or Julia text. Assignments make one dictionary. */
export function parseLiterals(text: string): Literal[] {
  return new Parser(text.replace(PREAMBLE, '')).document();
}

class Parser {
  private position = 0;
  private open = 0;

  constructor(private readonly text: string) {}

  document(): Literal[] {
    const values: Literal[] = [];
    const named: Dictionary = new Map();
    while (this.skip('\n;,')) {
      const start = this.position;
      const value = this.value(0);
      if (typeof value !== 'string') values.push(value);
      else if (this.pairing()) this.put(named, value, this.value(0), start);
      else throw this.fault(`${quote(value)} was not expected`, start);
    }
    return named.size > 0 ? [named, ...values] : values;
  }

  private value(depth: number): Literal {
    const next = this.skip('\n');
    if (next in CLOSERS) return this.collection(depth);
    const string = this.match(STRING);
    if (string) return unescape(string.slice(1, -1));
    const start = this.position;
    const atom = this.match(ATOM);
    if (!atom) {
      if (/["']/.test(next)) throw this.fault('a quotation mark is never closed');
      throw this.fault(next ? `${quote(next)} was not expected` : 'the text ends where a value should be');
    }
    if (atom === '...' || atom === '…') {
      throw this.fault('“...” stands for values that were left out; print the whole matrix', start);
    }
    if (!/[[(]/.test(this.text[this.position] ?? '') || !/^[a-z]/i.test(atom)) return atom.replace('//', '/');
    if (!WRAPPERS.test(atom)) throw this.fault(`${quote(atom)} is code, which is not run`, start);
    return this.text[this.position] === '[' ? this.collection(depth) : this.call(atom, depth);
  }

  private call(name: string, depth: number): Literal {
    const { items, named } = this.contents(depth, depth);
    if (/(?:Fraction|Rational)$/.test(name) && items.length === 2 && items.every(isText))
      return items.join('/');
    named.delete('dtype');
    if (named.size === 0 && items.length > 0) return items[0];
    if (items.length > 0) named.set('values', items[0]);
    return named;
  }

  private collection(depth: number): Literal {
    const [start, opener] = [this.position, this.text[this.position]];
    const { items, named, breaks } = this.contents(depth, depth + 1);
    if (named.size > 0 && items.length > 0)
      throw this.fault('these brackets hold a value with no name', start);
    if (named.size > 0 || (opener === '{' && items.length === 0)) return named;
    const ends = [...new Set([...breaks, items.length])].filter((end) => end > 0);
    if (ends.length < 2 || !items.every(isText)) return items;
    return ends.map((end, row) => items.slice(ends[row - 1] ?? 0, end));
  }

  /** `breaks` are the numbers of items at which a row ends, as in MATLAB and Julia. */
  private contents(depth: number, inner: number): { items: Literal[]; named: Dictionary; breaks: number[] } {
    const start = this.position;
    const opener = this.text[this.position++];
    if (++this.open > DEEPEST) throw this.fault(`brackets nest deeper than the limit of ${DEEPEST}`);
    const [items, named, breaks]: [Literal[], Dictionary, number[]] = [[], new Map(), []];
    let last: 'start' | 'value' | 'comma' = 'start';
    const gaps = { comma: false, space: -1 };
    for (let next = this.skip(''); next !== CLOSERS[opener]; next = this.skip('')) {
      if (!next) throw this.fault(`${quote(opener)} is never closed`, start);
      // Outside an inner row, where numpy puts it for values left out, "..." continues a MATLAB line.
      if (next === '.' && depth === 0 && isText(items[0]) && this.match(/\.\.\. *\n/y)) continue;
      if (next === ',') {
        if (last !== 'value') throw this.fault('a value is missing before this comma');
        [last, gaps.comma] = ['comma', true];
        this.position++;
      } else if (next === ';' || next === '\n') {
        this.position++;
        // numpy wraps a long inner row over several lines, and JSON may put its commas first.
        if (next === ';' || (depth === 0 && last === 'value' && this.skip('\n') !== ',')) {
          breaks.push(items.length);
          last = 'start';
        }
      } else {
        const from = this.position;
        const value = this.value(inner);
        if (isText(value) && this.pairing()) this.put(named, value, this.value(inner), from);
        else items.push(value);
        if (last === 'value' && isText(value)) gaps.space = from;
        last = 'value';
      }
    }
    if (gaps.comma && gaps.space >= 0) throw this.fault('a comma is missing here', gaps.space);
    this.position++;
    this.open--;
    return { items, named, breaks };
  }

  private put(named: Dictionary, key: string, value: Literal, start: number): void {
    if (named.has(key)) throw this.fault(`${quote(key)} is given twice`, start);
    named.set(key, value);
  }

  private pairing(): boolean {
    const next = this.skip('');
    return (next === ':' || next === '=' || next === '<') && this.match(/=>|<-|[:=]/y) !== '';
  }

  /** Moves past spaces, comments and these characters, and returns the next one, or nothing at the end. */
  private skip(characters: string): string {
    for (; ; this.position++) {
      if (!/[\d,\]]/.test(this.text[this.position] ?? '')) this.match(SPACE);
      const next = this.text[this.position] ?? '';
      if (!next || !characters.includes(next)) return next;
    }
  }

  private match(pattern: RegExp): string {
    pattern.lastIndex = this.position;
    try {
      const found = pattern.exec(this.text)?.[0] ?? '';
      this.position += found.length;
      return found;
    } catch {
      // Millions of escapes or comments in one piece overflow the pattern's stack.
      throw this.fault('the text that starts here is too long');
    }
  }

  private fault(cause: string, position = this.position): InputError {
    const lines = this.text.slice(0, position).split('\n');
    return new InputError(`line ${lines.length}, character ${lines[lines.length - 1].length + 1}: ${cause}`);
  }
}

export function isText(literal: Literal | undefined): literal is string {
  return typeof literal === 'string';
}

function unescape(body: string): string {
  return body.replace(
    /\\(?:u[\da-fA-F]{4}|x[\da-fA-F]{2}|U00(?:0[\da-fA-F]|10)[\da-fA-F]{4}|[^])/g,
    (escape) =>
      escape.length > 2
        ? String.fromCodePoint(parseInt(escape.slice(2), 16))
        : (ESCAPES[escape[1]] ?? escape[1]),
  );
}
