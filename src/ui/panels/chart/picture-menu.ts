import { pngFile, svgFile } from '../../../drawing/svg/picture-files';
import { snapshotOf, type Colours, type Snapshot } from '../../../drawing/svg/snapshot';
import { download } from '../../kit/download';
import { reportFailure } from '../../kit/failure';
import type { MenuItem } from '../../kit/overlay';
import { land } from '../piles/motion';

const WRITERS = { SVG: svgFile, PNG: pngFile };

/** Light on white, whatever the theme; in the dark theme, dark ones too. */
export function pictureMenu(name: string, take: (colours: Colours) => Snapshot): MenuItem[] {
  const dark = document.documentElement.dataset.theme === 'dark';
  const palettes: Colours[] = dark ? ['light', 'screen'] : ['light'];
  return palettes.flatMap((colours) =>
    Object.entries(WRITERS).map(([format, write]) => {
      const save = async (): Promise<void> =>
        download(`${name}.${format.toLowerCase()}`, await write(take(colours)));
      return {
        label: colours === 'light' ? format : `${format}, dark`,
        run: () => void save().catch(reportFailure),
      };
    }),
  );
}

export function chartMenu(name: string, frame: HTMLElement | null): MenuItem[] {
  return pictureMenu(name, (colours) => {
    const chart = frame?.querySelector('svg');
    if (!chart?.isConnected) throw new Error('the figure is no longer showing');
    land(chart);
    return snapshotOf(chart, colours);
  });
}
