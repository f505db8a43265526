import type { HandIn } from '../../content/homework/marking';
import { oneLine, readStudent } from '../../content/homework/student';
import { attempt, InputError } from '../../engine';
import { checksumOf, decodeJson, encodeJson } from './codes';

const VERSION = 1;
const START = /MLH(\d{1,3})\p{Pd}/giu;
const REST = /^([a-z2-7]{7})-([a-z2-7]+)-([a-z2-7]{7})/;
/** What mail and editors put into a long word: line breaks, quotation marks of replies, and invisible hyphens. */
const PADDING = /[\s>\p{Cf}]/gu;
const TAG = /<[a-z/!?](?:(?!MLH\d)[^<>])*>/gi;
/** A Date holds no later time. */
const MAX_TIME = 8.64e15;

/** The name in front is for people. Only the one inside the code is read. */
export function writeHandIn(id: string, { student, changedAt, answers }: HandIn): string {
  const body = `${id}-${encodeJson([student, changedAt, answers])}`;
  return `${student}: MLH${VERSION}-${body}-${checksumOf(body)}`;
}

interface FoundHandIn {
  /** From 1. */
  readonly line: number;
  /** What stands before it on its line, which may name a damaged one. */
  readonly label: string;
  readonly content: (HandIn & { readonly id: string }) | InputError;
}

/** Every hand-in in a text or a web page. All else is ignored. */
export function findHandIns(input: string): FoundHandIn[] {
  const text = input.includes('</') ? withoutMarkup(input) : input;
  const starts = [...text.matchAll(START)];
  let line = 1;
  return starts.map(({ 0: start, 1: version, index }, place) => {
    const before = text.slice(starts[place - 1]?.index ?? 0, index).split('\n');
    line += before.length - 1;
    const rest = text.slice(index + start.length, starts[place + 1]?.index);
    const label = oneLine(before[before.length - 1]).replace(/:$/, '');
    return { line, label, content: attempt(() => readCode(Number(version), rest)) };
  });
}

function withoutMarkup(html: string): string {
  return html
    .replace(TAG, '')
    .replace(/&#(\d{1,5}|x[\da-f]{1,4});/gi, (_, code: string) => String.fromCharCode(Number(`0${code}`)))
    .replace(/&(?:nbsp|shy|gt|zwnj|ZeroWidthSpace);/g, ' ');
}

function readCode(version: number, rest: string): HandIn & { id: string } {
  if (version > VERSION) throw new InputError('it needs a newer Maximin Lab');
  const unpadded = rest.replace(PADDING, '').replace(/\p{Pd}/gu, '-');
  const parts = REST.exec(unpadded.toLowerCase());
  if (!parts || version !== VERSION || checksumOf(`${parts[1]}-${parts[2]}`) !== parts[3])
    throw new InputError('it is cut short or altered');
  const fields = decodeJson(parts[2]);
  const [student, changedAt, answers]: readonly unknown[] = Array.isArray(fields) ? fields : [];
  const isTime = typeof changedAt === 'number' && changedAt >= 0 && changedAt <= MAX_TIME;
  if (typeof student !== 'string' || !isTime || !Array.isArray(answers))
    throw new InputError('it does not hold a name, a time and answers');
  return { id: parts[1], student: readStudent(student), changedAt, answers };
}
