import { ArrowUpRight } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Measure } from '../../../analysis';
import { measureName, measureText } from '../../../content/measures';
import { verdictWord } from '../../../content/verdicts';
import type { Instance } from '../../../engine';
import { isolate, listOf } from '../../../explain/words';
import { NOTIONS } from '../../../notions';
import { AgentBadge } from '../../kit/AgentBadge';
import { Button } from '../../kit/Button';
import { verdictColours, VerdictIcon } from '../../panels/fairness/VerdictMark';
import { useScaleOrder } from '../../panels/workspace';
import { openAllocation, type Shown } from './shown';

interface Props {
  readonly instance: Instance;
  readonly measures: readonly Measure[];
  readonly shown: Shown;
}

/** Who holds what in the allocation that is pointed at, with its measures and verdicts. */
export function AllocationDetail({ instance, measures, shown }: Props): ReactElement {
  const { title, allocation, verdict } = shown;
  const notions = useScaleOrder();
  return (
    <>
      <h3 className="font-semibold">{title}</h3>
      <table className="w-full text-left text-[0.8125rem]">
        <tbody>
          {allocation.map((bundle, agent) => (
            <tr key={agent} className="border-b *:py-1">
              <th scope="row" className="max-w-24 pr-2 font-medium">
                <AgentBadge names={instance.agents} agent={agent} />
              </th>
              <td className="w-full wrap-anywhere">
                {listOf(
                  bundle.map((good) => isolate(instance.goods[good])),
                  'and',
                  12,
                ) || 'nothing'}
              </td>
              <td className="pl-2 text-right font-semibold">{measureText(instance, allocation, agent)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <dl className="grid grid-cols-[1fr_auto] text-[0.8125rem] tabular-nums">
        {measures
          .filter((measure) => typeof measure !== 'number')
          .map((measure) => (
            <div key={measure} className="contents">
              <dt className="text-muted">{measureName(instance, measure)}</dt>
              <dd className="text-right">{measureText(instance, allocation, measure)}</dd>
            </div>
          ))}
      </dl>
      <ul className="flex flex-wrap gap-1">
        {notions.map((key) => (
          <li
            key={key}
            className={`relative flex items-center gap-0.5 rounded-full border px-1.5 text-xs font-semibold ${verdictColours(verdict(key))}`}
          >
            <VerdictIcon holds={verdict(key)} />
            {NOTIONS[key].name}
            <span className="sr-only"> {verdictWord(verdict(key))}</span>
          </li>
        ))}
      </ul>
      <Button icon={ArrowUpRight} onClick={() => openAllocation(allocation)}>
        Open in Explore
      </Button>
    </>
  );
}
