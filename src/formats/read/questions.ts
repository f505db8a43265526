import { countOf, quote } from '../../engine';
import { toRanges } from './line-choices';
import type { Answer, Notes } from './notes';
import { MAX_CHOICES, type LineChoice } from './reading';
import type { Column } from './table';

/** How forms head the columns of one question about many items: "Worth? [Piano]", "Worth? - Piano", "Q2_1". */
const ITEM_HEADINGS = [/^([^[]*?) ?\[(.+)\]$/, /^(.+) - (.+)$/, /^(Q\d+)_\d+$/];
const MAX_HEADING_LENGTH = 2000;

function split(heading: string): { question: string; item?: string } | undefined {
  if (heading.length > MAX_HEADING_LENGTH) return undefined;
  const match = ITEM_HEADINGS.map((pattern) => pattern.exec(heading)).find(Boolean);
  return match ? { question: match[1], item: match[2] } : undefined;
}

/** A form's names for its columns of values: the items without their question, unless that leaves two alike. */
export function itemNames(columns: readonly Column[]): string[] {
  const headings = columns.map((column) => column.headings.at(-1) ?? '');
  const parts = headings.map(split);
  // A dash may be part of a name, as in "Desk - oak", unless the same question comes before it everywhere.
  const question = parts[0]?.question ?? '';
  const isQuestion = /[\s?:]/.test(question) || columns.some((column) => column.headings.length > 1);
  const isShared = isQuestion && parts.length > 1 && parts.every((part) => part?.question === question);
  const items = headings.map((heading, index) =>
    isShared || heading.endsWith(']') ? (parts[index]?.item ?? heading) : heading,
  );
  return new Set(items).size === new Set(headings).size ? items : headings;
}

/**
 * Asks which question holds the values, if a form has one about many items, and other numbers too. Unless it is a
 * survey of other things as well, they are all presumed to.
 */
export function chooseQuestion(
  columns: readonly Column[],
  isSurvey: boolean,
  notes: Notes,
): readonly Column[] {
  const questions = new Map<string, Column[]>();
  for (const column of columns) {
    const question = column.headings.map(split).findLast(Boolean)?.question;
    if (question === undefined) continue;
    if (!questions.has(question)) questions.set(question, []);
    questions.get(question)?.push(column);
  }
  const grids = [...questions]
    .filter(([, items]) => items.length > 1 && items.length < columns.length)
    .sort(([, a], [, b]) => b.length - a.length)
    .slice(0, MAX_CHOICES);
  if (grids.length === 0) return columns;
  const answer = (label: string, items: readonly Column[]): Answer<LineChoice[]> => ({
    value: toRanges(items.map(({ number }) => number)),
    label: `${label}, ${countOf(items.length, 'column')}`,
  });
  const each = grids.map(([question, items]) => answer(quote(question), items));
  const every = answer('Every question with numbers', columns);
  const answers = isSurvey ? [...each, every] : [every, ...each];
  notes.ask('valueColumns', 'Which question holds the values?', answers, { presumed: !isSurvey });
  return isSurvey ? grids[0][1] : columns;
}
