import {
  solutionOf,
  statementOf,
  type Exercise,
  type Explanation,
  type ValuesShown,
} from '../../content/exercises';
import { exerciseFor, specTitle, titleOf, type Homework } from '../../content/homework/homework';
import type { PaperContents } from '../../content/homework/papers';
import { describePiles } from '../../explain/piles';
import { columnsOf, holdsColumn } from '../../document/columns';
import { indices } from '../../engine';
import { hasStandIns, latexLine, needsStandIn, withStandIns } from '../write/escape-latex';

const PREAMBLE = String.raw`\documentclass[a4paper]{article}
\usepackage[margin=2cm]{geometry}
\setlength{\parindent}{0pt}
\setlength{\parskip}{0.5em}
\setlength{\fboxsep}{2pt}
\raggedright
\raggedbottom
% The room for working under each exercise.
\newcommand{\working}{\vspace{2.5cm}}
\begin{document}`;

/** Sentences would name everyone “?” under pdflatex, so the stand-ins go into the instance. */
function inBothEngines(exercise: Exercise, write: (exercise: Exercise) => string[]): string[] {
  if (!('instance' in exercise) || !hasStandIns(exercise.instance)) return write(exercise);
  const plain = { ...exercise, instance: withStandIns(exercise.instance) };
  return ['\\ifdefined\\Umathchar', ...write(exercise), '\\else', ...write(plain), '\\fi'];
}

/** Past this many characters across, the items go down the page instead. */
const MAX_TABLE_WIDTH = 100;

/** Held items are boxed, as the statements say, and a cell to fill in is a rule. */
function table({ instance, allocation, agents = indices(allocation.length) }: ValuesShown): string[] {
  const { headings, rows } = columnsOf(instance);
  const cell = (agent: number, column: number): string => {
    const value = latexLine(rows[agent][column]) || '\\rule{1.5em}{0.4pt}';
    return holdsColumn(instance, column, (good) => allocation[agent].includes(good))
      ? `\\fbox{${value}}`
      : value;
  };
  const widthOf = (texts: readonly string[]): number => Math.max(...texts.map(({ length }) => length)) + 3;
  const width = headings.reduce(
    (sum, heading, column) => sum + widthOf([heading, ...rows.map((row) => row[column])]),
    widthOf(instance.agents),
  );
  const upright = width > MAX_TABLE_WIDTH;
  const name = (text: string, maxLength: number): string =>
    upright && text.length > maxLength
      ? `\\parbox[b]{${maxLength / 2}em}{\\raggedright ${latexLine(text)}}`
      : latexLine(text);
  const across = [
    ['', ...headings.map((heading) => name(heading, 24))],
    ...agents.map((agent) => [
      name(instance.agents[agent], 12),
      ...headings.map((_, column) => cell(agent, column)),
    ]),
  ];
  const [header, ...body] = upright ? across[0].map((_, column) => across.map((row) => row[column])) : across;
  return [
    `{\\renewcommand{\\arraystretch}{1.4}\\begin{tabular}{l|*{${header.length - 1}}{r}}`,
    `  ${header.join(' & ')} \\\\ \\hline`,
    ...body.map((row) => `  ${row.join(' & ')} \\\\`),
    '\\end{tabular}}\\par',
  ];
}

function statement(exercise: Exercise): string[] {
  const { text, notes, question, table: values } = statementOf(exercise);
  return [
    `${latexLine(text)}\\par`,
    ...(values ? table(values) : []),
    ...notes.map((note) => `{\\small ${latexLine(note)}\\par}`),
    `\\textbf{${latexLine(question)}}\\par`,
  ];
}

/** A picture of piles is given in words. */
function step({ text, table: values, picture }: Explanation): string[] {
  return [
    `${latexLine(text)}\\par`,
    ...(values ? table(values) : []),
    ...(picture ? [`{\\footnotesize\\leftskip=1.5em ${latexLine(describePiles(picture))}\\par}`] : []),
  ];
}

function solution(exercise: Exercise): string[] {
  return [
    `\\emph{${latexLine(statementOf(exercise).question)}}\\par`,
    ...solutionOf(exercise).steps.flatMap(step),
  ];
}

export interface LatexPaper {
  readonly exercises: string;
  readonly solutions: string;
}

/** `number` stands in for a name that pdflatex cannot print. */
export function latexPaper(homework: Homework, student: string, number: number): LatexPaper {
  const exercises = homework.specs.map((spec) => exerciseFor(spec, student));
  const heading = (suffix: string): string =>
    `\\clearpage\\setcounter{page}{1}\\section*{${latexLine(titleOf(homework), 'Homework')}${suffix}}\n{\\large ${latexLine(student, `Student ${number}`)}}\\par\\bigskip`;
  const title = (index: number): string =>
    `\\subsection*{${index + 1}. ${latexLine(specTitle(homework.specs[index]))}}`;
  const posed = exercises.flatMap((exercise, index) => [
    `\\begin{minipage}{\\linewidth}\\raggedright\\setlength{\\parskip}{0.5em}${title(index)}`,
    ...inBothEngines(exercise, statement),
    '\\end{minipage}\\par\\working\n',
  ]);
  const solved = exercises.flatMap((exercise, index) => [
    title(index),
    ...inBothEngines(exercise, solution),
    '',
  ]);
  return {
    exercises: [heading(''), ...posed].join('\n'),
    solutions: [heading(': solutions'), ...solved].join('\n'),
  };
}

/** A whole document. The solutions come last, so that the papers can be handed out without them. */
export function writeHomeworkLatex(papers: readonly LatexPaper[], contents: PaperContents): string {
  return [
    PREAMBLE,
    ...(contents === 'solutions' ? [] : papers.map(({ exercises }) => exercises)),
    ...(contents === 'exercises' ? [] : papers.map(({ solutions }) => solutions)),
    '\\end{document}\n',
  ].join('\n');
}

export function homeworkHasStandIns({ title, specs }: Homework, students: readonly string[]): boolean {
  return (
    [title, ...students].some(needsStandIn) ||
    specs.some((spec) => 'given' in spec && hasStandIns(spec.given.instance))
  );
}
