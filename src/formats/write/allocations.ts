import { exactMeasure, measuresOf, type ListedAllocation, type Measure } from '../../analysis';
import { exactText } from '../../content/long-numbers';
import { measureName } from '../../content/measures';
import { toFraction, toOwners, toValuations, type Coroutine, type Instance } from '../../engine';
import { NOTIONS, notionsOf, type NotionChoice } from '../../notions';
import { csvFile, escapeCsv, guardFraction } from './tables';

/** One allocation a row: each item's owner, each measure exactly, and each verdict. */
export function* writeAllocationsCsv(
  instance: Instance,
  listed: readonly ListedAllocation[],
  sampled: boolean,
  choice: NotionChoice = null,
): Coroutine<string> {
  const valuations = toValuations(instance);
  const measures = measuresOf(valuations, sampled, choice);
  const notions = notionsOf(valuations.setting, choice);
  const heading = (measure: Measure): string =>
    measure === 'nash' ? 'Nash product' : measureName(instance, measure);
  const headings = [...instance.goods, ...measures.map(heading), ...notions.map((key) => NOTIONS[key].name)];
  const names = instance.agents.map(escapeCsv);
  const rows = [headings.map(escapeCsv)];
  for (const { allocation, pattern, ratio } of listed) {
    const amounts = measures.map((measure) => {
      const amount = measure === 'ratio' && ratio ? ratio : exactMeasure(valuations, allocation, measure);
      return guardFraction(exactText(amount) ?? toFraction(amount));
    });
    const verdicts = notions
      .map((key) => pattern[key])
      .map((holds) => (holds === null ? 'undecided' : holds ? 'yes' : 'no'));
    const owners = toOwners(allocation, valuations.goodCount).map((owner) => names[owner]);
    rows.push([...owners, ...amounts, ...verdicts]);
    yield;
  }
  return csvFile(rows);
}
