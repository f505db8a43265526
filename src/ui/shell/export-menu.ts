import { INSTANCE_FORMATS } from '../../formats/write';
import { writeReport } from '../../formats/write/report';
import { mainWorkspace } from '../../state/app';
import { runMenu } from '../figures/run-menu';
import { download } from '../kit/download';
import type { MenuEntry } from '../kit/overlay';

export function exportMenu(): MenuEntry[] {
  const { instance, mode } = mainWorkspace.doc;
  const { outcome, fresh } = mainWorkspace.results.getState();
  // An algorithm's result is not part of the instance; the report is where it goes.
  const ownAllocation = mode !== 'run' && fresh ? outcome?.run.allocation : undefined;
  const formats = Object.values(INSTANCE_FORMATS).map(({ name, extension, mediaType, write }) => ({
    label: name,
    run: () => download(`instance.${extension}`, write(instance, ownAllocation), mediaType),
  }));
  return [
    'Instance',
    ...formats,
    null,
    'Results',
    {
      label: 'Report',
      detail: 'The allocation, verdicts and evidence, as JSON',
      disabled: !fresh,
      run: downloadReport,
    },
    null,
    ...runMenu(mainWorkspace),
  ];
}

function downloadReport(): void {
  const { outcome, checks } = mainWorkspace.results.getState();
  if (!outcome) return;
  const { allocation, search } = outcome.run;
  download(
    'report.json',
    `${writeReport({ instance: outcome.doc.instance, allocation, checks, search })}\n`,
    'application/json',
  );
}
