import { stillAsPiles } from '../../content/run-steps';
import { memoize } from '../../document/memoize';
import type { DocScene } from '../../document/scene';
import { NOBODY, type Instance } from '../../engine';
import type { PilesPicture } from '../../explain/picture';
import { latexLine } from '../../formats/write/escape-latex';
import type { Size } from '../geometry/layout';
import { blockLines, PILE_FONT, pileLabel } from '../geometry/pile-labels';
import { layoutPiles, type Block, type PilesLayout } from '../geometry/piles';
import { fitAmount, fitText } from '../geometry/text';
import {
  colourOf,
  horizontalLine,
  label,
  poolCommands,
  rectangle,
  type Commands,
  type LatexText,
} from './tikz-style';

const LINE_HEIGHT = 14;

/** Escapes what is said of the picture, under whichever names the LaTeX engine can print. */
type Words = (say: (picture: PilesPicture) => string) => string;

/** The TikZ commands of a step that is drawn in its algorithm's own terms, on the same layout as the screen's. */
export function pilesCommands(scene: DocScene, size: Size, text: LatexText): Commands {
  const pictureOf = memoize((instance: Instance) =>
    stillAsPiles({ ...scene, doc: { ...scene.doc, instance } }),
  );
  const words: Words = (say) => text((instance) => say(pictureOf(instance)));
  const picture = pictureOf(scene.doc.instance);
  const layout = layoutPiles(picture, size);
  const { pool, columns, titles, blocks, depth } = layout;
  const title = words(({ groups }) => groups.at(0)?.title ?? '');
  return [
    pool && poolCommands(pool, { x: 19, y: Math.min(pool.height / 2, 17) }),
    ...titles.map(({ x, y, width }) =>
      label({ x: x + width / 2, y: y + 9 }, PILE_FONT, `\\bfseries ${title}`),
    ),
    '% Piles',
    ...columns.flatMap(({ pile, box }, place) => [
      pile.tone === 'lit' && `\\fill[lit!60, rounded corners=4pt] ${rectangle(box)};`,
      `\\draw[edge] ${horizontalLine({ x: box.x, y: box.y + box.height - depth }, box.width)};`,
      label(
        { x: box.x + box.width / 2, y: box.y + box.height + 12 },
        PILE_FONT,
        words(({ view, groups }) => pileLabel(view, groups[0].piles[place], box.width)),
      ),
    ]),
    ...lineCommands(picture, layout, words),
    '% Goods',
    ...blocks.flatMap((block) => blockCommands(picture, block, words)),
    ...columns.flatMap(({ total: { box, text: total }, net }) => [
      net && `\\draw[ink, line width=1.8pt] ${horizontalLine(net.box, net.box.width)};`,
      label({ x: box.x, y: box.y - 9 }, PILE_FONT + 1, `\\bfseries ${latexLine(total)}`),
    ]),
  ];
}

function lineCommands({ view }: PilesPicture, layout: PilesLayout, words: Words): Commands {
  const { lines, gutter, width, height } = layout;
  const room = width - (gutter ?? 0);
  return lines.flatMap(({ level: { kind, units, divisor }, box, labelY }, place) => {
    const colour = kind === 'limit' ? 'cycle' : 'ink';
    const name = words(({ levels = [] }) => fitText(levels[place].label, room, 11));
    const amount = latexLine(fitAmount(view.amount(units, divisor), room / (gutter === null ? 3 : 1), 13));
    const options = ['right', `text=${colour}`];
    return [
      `\\draw[${colour}, dashed, line width=0.9pt] ${horizontalLine(box, box.width)};`,
      gutter === null
        ? label({ x: 0, y: height - 8 }, 11, `${name} ${amount}`, ...options)
        : [
            label({ x: gutter, y: labelY - 7 }, 11, name, ...options),
            label({ x: gutter, y: labelY + 7 }, 13, `\\bfseries ${amount}`, ...options),
          ],
    ];
  });
}

function blockCommands({ view, litGoods }: PilesPicture, block: Block, words: Words): Commands {
  const { good, box, look } = block;
  const owner = view.owners[good];
  const styles = [
    look === 'pooled' ? 'free, rounded corners=3pt' : `good=${owner === NOBODY ? 'edge' : colourOf(owner)}`,
    ...(look === 'aside' ? ['fill=white, dashed'] : look === 'faded' ? ['opacity=0.4'] : []),
    ...(litGoods?.includes(good) ? ['draw=ink, line width=1.3pt'] : []),
  ];
  const { length } = blockLines(view, block);
  const lines = Array.from({ length }, (_, line) =>
    label(
      { x: box.x + box.width / 2, y: box.y + box.height / 2 + (line - (length - 1) / 2) * LINE_HEIGHT },
      Math.min(PILE_FONT, box.height - 1),
      // Other names may take another number of lines.
      words((named) => {
        const all = blockLines(named.view, block);
        return all.length === length ? all[line] : line === 0 ? all.join(' ') : '';
      }),
    ),
  );
  return [`\\path[${styles.join(', ')}] ${rectangle(box)};`, ...lines];
}
