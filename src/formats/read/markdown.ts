import type { Row } from './reading';
import type { Table } from './table';

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', nbsp: ' ' };

const isRule = (line: string): boolean => /^[\s|:+=-]+$/.test(line) && /[-=]/.test(line) && /[|+]/.test(line);

/** Every pipe table in the text. Prose around them is left alone. */
export function findMarkdownTables(text: string): Table[] {
  if (!text.includes('|')) return [];
  const tables: Table[] = [];
  let rows: Row[] = [];
  let ruled = false;
  [...text.split('\n'), ''].forEach((line, index) => {
    // Below the first rule, a line of lone dashes is a row of blanks.
    if (isRule(line) && (!ruled || /--|==/.test(line))) ruled = true;
    else if (line.includes('|')) rows.push({ number: index + 1, cells: splitCells(line) });
    else {
      if (ruled && rows.length > 0) tables.push({ rows, unit: 'line', marks: 'point' });
      rows = [];
      ruled = false;
    }
  });
  return tables;
}

function splitCells(line: string): string[] {
  // Escaped characters become entities first, so that no later step takes them for markup.
  return line
    .replace(/\\([!-/:-@[-`{-~])/g, (_, character: string) => `&#${character.charCodeAt(0)};`)
    .trim()
    .replace(/^\||\|$/g, '')
    .split('|')
    .map((cell) =>
      cell
        .trim()
        .replace(/^(\*{1,3}|_{1,3}|`|\$)(.+)\1$/, '$2')
        .replace(/<br ?\/?>/gi, ' ')
        .replace(/&(?:#(\d{1,5})|(amp|lt|gt|quot|nbsp));/g, (_, code?: string, name = '') =>
          code ? String.fromCodePoint(Number(code)) : ENTITIES[name],
        )
        .trim(),
    );
}
