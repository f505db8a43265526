import { indices, type Instance } from '../../engine';
import { latexLine, withStandIns } from '../../formats/write/escape-latex';
import { agentColour } from '../geometry/colours';
import type { Box, Point } from '../geometry/layout';

/** Points per pixel of the screen's layout. The default picture then fits an article's text width. */
export const POINTS = 0.6;

/** The light colours of the style sheet. */
const COLOURS = {
  ink: '1C2029',
  muted: '585E6A',
  edge: '85858B',
  wash: 'F3F2EE',
  lit: 'FDF0C4',
  cycle: 'C2186B',
};

/** The preamble that the pictures need. */
export function tikzPreamble(agentCount: number): string[] {
  const colours = [
    ...Object.entries(COLOURS),
    ...indices(agentCount).map((agent) => [colourOf(agent), agentColour(agent).fill.slice(1).toUpperCase()]),
  ];
  return String.raw`% pdflatex prints names in other scripts as "Agent 3" or "g3". To keep them, use
% XeLaTeX or LuaLaTeX, and name a font that has them with \setsansfont.
\ifdefined\Umathchar\usepackage{fontspec}\else\usepackage[T1]{fontenc}\usepackage{lmodern}\fi
\usepackage{tikz}
\usetikzlibrary{arrows.meta}
${colours.map(([name, hex]) => String.raw`\definecolor{${name}}{HTML}{${hex}}`).join('\n')}
% In a row of the envy matrix, skips #1 cells and marks #2.
\ifdefined\envycell\else\newlength{\envycell}\fi
\providecommand{\cells}[2]{\kern#1\envycell\vrule width#2\envycell height\envycell depth0pt}
\tikzset{
  envy graph/.style={x=${POINTS}pt, y=-${POINTS}pt, text=ink, font=\sffamily\fontsize{10}{12}\selectfont,
    every node/.style={inner sep=0pt, outer sep=0pt, text height=7pt, text depth=0pt}},
  size/.style={scale={#1*${POINTS}/10}},
  tray/.style={draw=#1, fill=white, line width=0.75pt, rounded corners=4pt},
  acting/.style={fill=lit, line width=1.5pt},
  good/.style={draw=#1, fill=#1!22, line width=0.6pt},
  free/.style={good=edge, fill=white},
  unenvied/.style={draw=ink, line width=0.9pt, dash pattern=on 1.8pt off 1.8pt},
  envy/.style={draw=edge, line width=0.9pt, -{Triangle[length=5.5pt, width=4.8pt]}},
  on cycle/.style={draw=cycle, line width=2pt, -{Triangle[length=8pt, width=7pt]}},
}`.split('\n');
}

export function colourOf(agent: number): string {
  return `agent${agent + 1}`;
}

export function rounded(length: number): number {
  return Number(length.toFixed(2));
}

export function coordinate({ x, y }: Point): string {
  return `(${rounded(x)},${rounded(y)})`;
}

export function rectangle(box: Box): string {
  return `${coordinate(box)} rectangle +${coordinate({ x: box.width, y: box.height })}`;
}

/** `size` is the font size on screen; `text` is already escaped. */
export function label(place: Point, size: number, text: string, ...options: string[]): string {
  return `\\node[${[`size=${rounded(size)}`, ...options].join(', ')}] at ${coordinate(place)} {${text}};`;
}

export function horizontalLine(start: Point, width: number): string {
  return `${coordinate(start)} -- +${coordinate({ x: width, y: 0 })}`;
}

/** Lines of TikZ, in lists of any depth. A false or null entry is left out. */
export type Commands = readonly (string | false | null | Commands)[];

export function poolCommands(pool: Box, labelAt: Point, ...options: string[]): Commands {
  return [
    `\\fill[wash, rounded corners=4pt] ${rectangle(pool)};`,
    label(labelAt, 12, '\\bfseries Pool', ...options, 'text=muted'),
  ];
}

/** Writes text that is made from the instance's names. */
export type LatexText = (compose: (instance: Instance) => string) => string;

/**
 * pdflatex would print every name in Chinese or Arabic as the same question marks. So such text is written twice:
 * as it is for XeLaTeX and LuaLaTeX, and with "Agent 3" or "g3" for pdflatex.
 */
export function latexTextFor(instance: Instance): LatexText {
  const plain = withStandIns(instance);
  return (compose) => {
    const [full, fallback] = [instance, plain].map((names) => latexLine(compose(names)));
    return full === fallback ? full : `{\\ifdefined\\Umathchar ${full}\\else ${fallback}\\fi}`;
  };
}
