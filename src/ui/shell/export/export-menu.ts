import { INSTANCE_FORMATS } from '../../../formats/write';
import { writeReport } from '../../../formats/write/report';
import { app, mainWorkspace } from '../../../state/app';
import { notify } from '../../../state/notices';
import type { Workspace } from '../../../state/workspace';
import { download } from '../../kit/download';
import type { MenuEntry } from '../../kit/overlay';
import { runMenu } from './run-menu';
import { warnOfStandIns } from './stand-ins';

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
