export const SURVEY_GOODS = ['Desk', 'Kayak', 'Clock', 'Lamp', 'Piano', 'Rug'];

export const surveyValue = (respondent: number, good: number): number => (respondent * 7 + good * 13) % 50;

/**
 * A made-up export in Qualtrics' layout: three header rows, the form's records in columns 1 to 6, the name in 7, and
 * 36 other questions around the goods, which are in columns 32 to 37. With `grid` off, the goods have bare headings.
 */
export function surveyCsv(respondents: number, grid = true): string {
  type Column = [code: string, label: string, answer: (respondent: number) => string | number];
  const others = (from: number, count: number): Column[] =>
    Array.from({ length: count }, (_, index): Column => {
      const number = from + index;
      const answers: Column[2][] = [
        (row) => 1 + ((row * number) % 5),
        (row) => ['Agree', 'Disagree', '5 - Strongly agree'][row % 3],
        (row) => (row % 9 === 0 ? 42 : row % 2 ? '' : `Free text, "quoted",\nnumber ${row}`),
        (row) => ['18-24', '25-34', '2nd year'][row % 3],
      ];
      return [`Q${number}`, `Question ${number}?`, answers[index % answers.length]];
    });
  const columns: Column[] = [
    ['StartDate', 'Start Date', () => '2026-02-03 10:00:00'],
    ['Progress', 'Progress', () => 100],
    ['Duration (in seconds)', 'Duration (in seconds)', (row) => 60 + row],
    ['ResponseId', 'Response ID', (row) => `R_${row}x`],
    ['RecipientEmail', 'Recipient Email', () => ''],
    ['LocationLongitude', 'Location Longitude', () => -71.1],
    ['Q1', 'Your name', (row) => `Student ${row + 1}`],
    ...others(2, 24),
    ...SURVEY_GOODS.map((name, good): Column => [
      grid ? `Q26_${good + 1}` : name,
      grid ? `What is each worth to you? - ${name}` : name,
      (row) => surveyValue(row, good),
    ]),
    ...others(27, 12),
  ];
  const rows = [
    columns.map(([code]) => code),
    columns.map(([, label]) => label),
    columns.map(([code]) => JSON.stringify({ ImportId: code })),
    ...Array.from({ length: respondents }, (_, row) => columns.map(([, , answer]) => answer(row))),
  ];
  const escape = (cell: string | number): string =>
    /[",\n]/.test(`${cell}`) ? `"${`${cell}`.replaceAll('"', '""')}"` : `${cell}`;
  return rows.map((cells) => cells.map(escape).join()).join('\n');
}
