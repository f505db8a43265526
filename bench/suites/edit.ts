import { inTurns } from '../baseline';
import { openInstance, SMALL, timeEdit } from '../browser/explore';
import { VERSIONS, withVersions } from '../browser/versions';
import { formatSpread, median, printTable } from '../report';

const EDITS = 16;
/** Long enough for one version's animation to end before the other is timed. */
const REST_MS = 500;

export const title = 'from Enter to the painted GMMS verdict at 10×30';

export function run(): Promise<void> {
  return withVersions(async (browser, addresses) => {
    const pages = await Promise.all(addresses.map((address) => openInstance(browser, address, SMALL)));
    const edits = await inTurns(pages, EDITS, async (page, edit) => {
      await page.waitForTimeout(REST_MS);
      return timeEdit(page, edit);
    });
    if (edits.some((version) => version.some(({ label }, edit) => label !== edits[0][edit].label)))
      throw new Error('The two versions showed different verdicts.');
    const verdicts = edits.map((times) => times.map(({ verdict }) => verdict));
    printTable(
      ['Version', 'To screen: median, worst', 'To GMMS verdict: median, worst', `Of ${VERSIONS[0]}`],
      ...VERSIONS.map((name, version) => [
        name,
        formatSpread(edits[version].map(({ echo }) => echo)),
        formatSpread(verdicts[version]),
        `${Math.round((100 * median(verdicts[version])) / median(verdicts[0]))}%`,
      ]),
    );
  });
}
