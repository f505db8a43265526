import { hasOwnPicture, type DocScene } from '../../document/scene';
import { standInWarning } from '../../formats/write/escape-latex';
import type { Box } from '../geometry/layout';
import { layoutRun, stillBounds, stillSize } from '../geometry/run-layout';
import { matrixCommands } from './tikz-matrix';
import { pilesCommands } from './tikz-piles';
import { ringCommands } from './tikz-ring';
import {
  latexTextFor,
  POINTS,
  rectangle,
  rounded,
  tikzPreamble,
  type Commands,
  type LatexText,
} from './tikz-style';

/** A document whose one page is the picture, to compile and include, or to copy from. */
export function writeTikz(scene: DocScene): string {
  const { instance } = scene.doc;
  const bounds = stillBounds(scene);
  const paper = [bounds.width, bounds.height].map((side) => `${rounded(side * POINTS + 9)}pt`).join(',');
  return [
    '\\documentclass{article}',
    `\\usepackage[papersize={${paper}}, margin=4pt]{geometry}`,
    '\\pagestyle{empty}',
    '',
    '% To use the picture in another document, copy it and the lines from here to \\begin{document}.',
    ...tikzPreamble(instance.agents.length),
    ...standInWarning(instance),
    '',
    '\\begin{document}',
    '\\noindent',
    tikzPicture(scene, latexTextFor(instance), bounds),
    '\\end{document}',
    '',
  ].join('\n');
}

export function tikzPicture(scene: DocScene, text: LatexText, bounds?: Box): string {
  const size = stillSize(scene);
  const layout = layoutRun(scene, size);
  const commands = hasOwnPicture(scene.doc)
    ? pilesCommands(scene, size, text)
    : layout
      ? ringCommands(scene, layout, text)
      : matrixCommands(scene, size, text);
  return [
    '\\begin{tikzpicture}[envy graph]',
    `  \\useasboundingbox ${rectangle(bounds ?? { x: 0, y: 0, ...size })};`,
    ...indentedLines(commands),
    '\\end{tikzpicture}',
  ].join('\n');
}

function indentedLines(commands: Commands): string[] {
  return commands.flatMap((each) => (typeof each === 'string' ? `  ${each}` : indentedLines(each || [])));
}
