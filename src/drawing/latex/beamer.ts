import { runTitle, stepTitle } from '../../content/captions';
import { stepSentence } from '../../content/run-steps';
import { ratioText, verdictWord } from '../../content/verdicts';
import { columnsOf } from '../../document/columns';
import type { DocRun } from '../../document/scene';
import { countOf, isComplete, modelOf, settingOf, type Setting } from '../../engine';
import { countItems, vocabularyOf } from '../../explain/vocabulary';
import { shortName } from '../../explain/words';
import { breakable, latexLine, standInWarning } from '../../formats/write/escape-latex';
import { notionsShown, type Checks, type NotionChoice, type Verdict } from '../../notions';
import { notionText } from '../../notions/explanations';
import { chooseSteps } from '../geometry/pictured-steps';
import { stillAt } from '../geometry/run-layout';
import { tikzPicture } from './tikz';
import { latexTextFor, tikzPreamble, type LatexText } from './tikz-style';

/** The largest table of values that a slide can carry. */
const TABLE = { agents: 16, goods: 30, name: 12 };

const FIT = String.raw`% Shrinks #3, if it must, to the width #1 and the height #2.
\newsavebox{\fitted}
\newcommand{\fitbox}[3]{%
  \sbox{\fitted}{#3}\sbox{\fitted}{\raisebox{\depth}{\usebox{\fitted}}}%
  \ifdim\wd\fitted>#1\sbox{\fitted}{\resizebox{#1}{!}{\usebox{\fitted}}}\fi
  \ifdim\ht\fitted>#2\sbox{\fitted}{\resizebox{!}{#2}{\usebox{\fitted}}}\fi
  \usebox{\fitted}}`;

/** The run as slides: the values, a frame for each step with its sentence, and the verdicts. */
export function writeBeamer(docRun: DocRun, checks: Checks, choice: NotionChoice = null): string {
  const { doc } = docRun;
  const text = latexTextFor(doc.instance);
  const steps = chooseSteps(docRun);
  const complete = isComplete(docRun.run.allocation, doc.instance.goods.length);
  const verdicts = verdictTable(checks, settingOf(doc.instance), choice);
  return [
    '\\documentclass[aspectratio=169]{beamer}',
    '\\setbeamertemplate{navigation symbols}{}',
    '\\setbeamersize{text margin left=6mm, text margin right=6mm}',
    '',
    '% To use the frames in another talk, copy them and the lines from here to \\begin{document}.',
    ...tikzPreamble(doc.instance.agents.length),
    ...standInWarning(doc.instance),
    FIT,
    '',
    '\\begin{document}',
    frame(runTitle(doc), opening(docRun, steps.length, text)),
    ...steps.map((step) => frame(stepTitle(docRun, step), stepColumns(docRun, step, text))),
    frame(complete ? 'Verdicts' : 'Verdicts on an unfinished allocation', verdicts),
    '\\end{document}',
    '',
  ].join('\n');
}

function frame(title: string, body: readonly string[]): string {
  return ['', `\\begin{frame}{${latexLine(title)}}`, ...body, '\\end{frame}'].join('\n');
}

function table(columns: string, [head, ...rows]: readonly (readonly string[])[]): string[] {
  const line = (cells: readonly string[]): string => `  ${cells.join(' & ')} \\\\`;
  return [
    `\\begin{center}\\fitbox{\\textwidth}{0.65\\textheight}{\\begin{tabular}{${columns}}`,
    `${line(head)} \\hline`,
    ...rows.map(line),
    '\\end{tabular}}\\end{center}',
  ];
}

function opening({ doc, run }: DocRun, pictured: number, text: LatexText): string[] {
  const { agents } = doc.instance;
  const { headings: goods, rows: values } = columnsOf(doc.instance);
  const abridged = doc.mode !== 'hand' && pictured <= run.events.length;
  const summary = [
    `${countOf(agents.length, 'agent')} divide ${countItems(doc.instance)}.`,
    ...(doc.instance.kind ? [`${vocabularyOf(doc.instance).table}.`] : []),
    ...(abridged ? [`The run has ${countOf(run.events.length, 'step')}; ${pictured} pictures follow.`] : []),
  ];
  if (agents.length > TABLE.agents || goods.length > TABLE.goods) return summary;
  const name = (axis: 'agents' | 'goods', index: number): string =>
    text((instance) =>
      shortName(axis === 'agents' ? instance.agents : columnsOf(instance).headings, index, TABLE.name),
    );
  const turned = goods.length > 10;
  const heads = goods.map((_, good) =>
    turned ? `\\rotatebox{90}{${name('goods', good)}}` : name('goods', good),
  );
  const rows = values.map((row, agent) => [name('agents', agent), ...row.map((value) => latexLine(value))]);
  return [...summary, ...table(`l|*{${goods.length}}{r}`, [['', ...heads], ...rows])];
}

function stepColumns(docRun: DocRun, step: number, text: LatexText): string[] {
  const sentence = text((instance) => breakable(stepSentence(docRun, step, instance)));
  return [
    '\\begin{columns}[onlytextwidth]',
    '\\column{0.69\\textwidth}',
    '\\resizebox{\\linewidth}{!}{%',
    `${tikzPicture(stillAt(docRun, step), text)}}`,
    '\\column{0.29\\textwidth}',
    `\\fitbox{\\linewidth}{0.8\\textheight}{\\small\\begin{tabular}{@{}p{\\linewidth}@{}}\\raggedright\\hspace{0pt}${sentence}\\end{tabular}}`,
    '\\end{columns}',
  ];
}

function verdictTable(checks: Checks, setting: Setting, choice: NotionChoice): string[] {
  const rows = notionsShown(setting, choice).map((key) => {
    const verdict: Verdict | undefined = checks[key];
    const ratio = verdict?.kind === 'share' && verdict.ratio ? ratioText(verdict.ratio) : null;
    const { name, title } = notionText(key, setting);
    const word = verdictWord(verdict?.holds ?? null);
    return [name, title, word, ratio ? (ratio.fraction ?? ratio.decimal) : ''].map((cell) => latexLine(cell));
  });
  return table('llll', [
    ['Notion', '', 'Verdict', modelOf(setting).inCosts ? 'Ratio (above 1 is worse)' : 'Ratio'],
    ...rows,
  ]);
}
