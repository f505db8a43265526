import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { hasOwnPicture, type DocScene } from '../../../document/scene';
import { coversRun } from '../../../document/view';
import { chooseSteps } from '../../../drawing/geometry/pictured-steps';
import { stillSize } from '../../../drawing/geometry/run-layout';
import { stillAt, stillBounds } from '../../../drawing/geometry/still';
import { writeBeamer } from '../../../drawing/latex/beamer';
import { writeTikz } from '../../../drawing/latex/tikz';
import { snapshotOf, type Colours, type Snapshot } from '../../../drawing/svg/snapshot';
import type { Workspace } from '../../../state/workspace';
import { download } from '../../kit/download';
import { lazy } from '../../kit/lazy';
import { showDialog, type MenuEntry } from '../../kit/overlay';
import { pictureMenu } from '../../panels/chart/picture-menu';
import { StillFigure } from '../../panels/run/StillFigure';
import { warnOfStandIns } from './stand-ins';

const HandoutView = lazy(() => import('../handout/HandoutView'));

/** The exports of the step that is showing, and of the whole run. */
export function runMenu(workspace: Workspace): MenuEntry[] {
  const { docRun, fresh } = workspace.results.getState();
  if (!docRun || !fresh)
    return [{ label: 'Figures', detail: 'Once the run is ready', disabled: true, run() {} }];
  const scene = stillAt(docRun, coversRun(workspace.view.getState()) ? Infinity : workspace.step);
  const byHand = docRun.doc.mode === 'hand';
  const [stem, title] = hasOwnPicture(docRun.doc)
    ? [docRun.doc.algorithm, 'Piles']
    : ['envy-graph', 'Envy graph'];
  const name = byHand ? stem : `${stem}-step-${scene.step}`;
  const pictured = chooseSteps(docRun).length;
  const abridged = !byHand && pictured <= docRun.run.events.length;
  const downloadLatex = (file: string, text: string): void => {
    download(file, text, 'application/x-tex');
    warnOfStandIns(docRun.doc.instance);
  };
  return [
    byHand ? title : `${title} at step ${scene.step}`,
    ...pictureMenu(name, (colours) => graphSnapshot(scene, colours)),
    { label: 'TikZ', run: () => downloadLatex(`${name}.tex`, writeTikz(scene)) },
    null,
    'Whole run',
    {
      label: 'Beamer frames',
      detail: abridged ? `A long run: ${pictured} of its steps` : undefined,
      run() {
        const { docRun: latest, checks } = workspace.results.getState();
        downloadLatex('run.tex', writeBeamer(latest ?? docRun, checks, workspace.notions.getState()));
      },
    },
    { label: 'Handout to print', run: () => showDialog(<HandoutView />) },
  ];
}

/** Drawn afresh, so it is never caught in motion, and is the same from a phone as from a desk. */
function graphSnapshot(scene: DocScene, colours: Colours): Snapshot {
  const stage = document.body.appendChild(document.createElement('div'));
  const root = createRoot(stage);
  try {
    flushSync(() => root.render(<StillFigure scene={scene} size={stillSize(scene)} />));
    const figure = stage.firstElementChild as SVGSVGElement;
    const { x, y, width, height } = stillBounds(scene);
    figure.setAttribute('viewBox', `${x} ${y} ${width} ${height}`);
    return snapshotOf(figure, colours);
  } finally {
    root.unmount();
    stage.remove();
  }
}
