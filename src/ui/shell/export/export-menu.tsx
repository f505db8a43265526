import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { hasOwnPicture, type DocScene } from '../../../document/scene';
import { coversRun } from '../../../document/view';
import { chooseSteps } from '../../../drawing/geometry/pictured-steps';
import { stillAt, stillBounds, stillSize } from '../../../drawing/geometry/run-layout';
import { writeBeamer } from '../../../drawing/latex/beamer';
import { writeTikz } from '../../../drawing/latex/tikz';
import { snapshotOf, type Colours, type Snapshot } from '../../../drawing/svg/snapshot';
import type { Instance } from '../../../engine';
import { INSTANCE_FORMATS } from '../../../formats/write';
import { hasStandIns, STAND_IN_WARNING } from '../../../formats/write/escape-latex';
import { writeReport } from '../../../formats/write/report';
import { app, mainWorkspace } from '../../../state/app';
import { notify } from '../../../state/notices';
import type { Workspace } from '../../../state/workspace';
import { download } from '../../kit/download';
import { lazy } from '../../kit/lazy';
import { showDialog, type MenuEntry } from '../../kit/overlay';
import { pictureMenu } from '../../panels/chart/picture-menu';
import { StillFigure } from '../../panels/run/StillFigure';

const HandoutView = lazy(() => import('../handout/HandoutView'));

export function exportMenu(): MenuEntry[] {
  const { stage, page } = app.getState();
  const workspace = stage ?? mainWorkspace;
  const { instance, mode } = workspace.doc;
  const { docRun, fresh } = workspace.results.getState();
  // An algorithm's result is not part of the instance; the report is where it goes.
  const ownAllocation = mode !== 'run' && fresh ? docRun?.run.allocation : undefined;
  const formats = Object.values(INSTANCE_FORMATS).map(({ name, extension, mediaType, write, caveat }) => ({
    label: name,
    run() {
      download(`instance.${extension}`, write(instance, ownAllocation), mediaType);
      const text = caveat?.(instance);
      if (text) notify({ kind: 'problem', text });
      if (extension === 'tex') warnOfStandIns(instance);
    },
  }));
  return [
    stage || page === 'explore' ? 'Instance' : 'The instance in Explore',
    ...formats,
    null,
    'Results',
    {
      label: 'Report',
      detail: 'The allocation, verdicts and evidence, as JSON',
      disabled: !fresh,
      run: () => downloadReport(workspace),
    },
    null,
    ...runMenu(workspace),
  ];
}

function downloadReport(workspace: Workspace): void {
  const { docRun, checks } = workspace.results.getState();
  if (!docRun) return;

  const { mode, algorithm } = docRun.doc;
  const name = `report-${mode === 'run' ? algorithm : 'yours'}.json`;
  download(name, `${writeReport(docRun, checks)}\n`, 'application/json');
}

/** The exports of the step that is showing, and of the whole run. */
function runMenu(workspace: Workspace): MenuEntry[] {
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

/** Goes with every download of LaTeX. */
function warnOfStandIns(instance: Instance): void {
  if (hasStandIns(instance)) notify({ kind: 'problem', text: STAND_IN_WARNING });
}
