import type { ReactElement } from 'react';
import { shareText } from '../../../content/verdicts';
import type { DocRun } from '../../../document/scene';
import { narratorOf } from '../../../drawing/geometry/emphasis';
import { sceneAt } from '../../../explain/scene';
import { capitalised, listOf } from '../../../explain/words';
import {
  isOfKind,
  NOTIONS,
  notionsShown,
  type NotionKey,
  type ShareNotionKey,
  type Verdict,
} from '../../../notions';
import { subjectOf } from '../../../notions/evidence';
import { notionText } from '../../../notions/explanations';
import { AgentBadge } from '../../kit/AgentBadge';
import { StillContext } from '../../panels/evidence/Piles';
import { VerdictEvidence } from '../../panels/evidence/VerdictEvidence';
import { JudgedNote } from '../../panels/fairness/JudgedNote';
import { Ratio } from '../../panels/fairness/Ratio';
import { VerdictMark } from '../../panels/fairness/VerdictMark';
import { useNotionChoice, useResults } from '../../panels/workspace';

interface Props {
  readonly docRun: DocRun;
  readonly answers: boolean;
}

const MAX_LISTED = 40;
const ROW = 'break-inside-avoid border-b *:px-2 *:py-1.5 *:first:pl-0';

/** The questions about the result, with their answers or with room for them. */
export function Verdicts({ docRun, answers }: Props): ReactElement {
  const checks = useResults((results) => results.checks);
  const { agents } = docRun.doc.instance;
  const say = narratorOf(sceneAt(docRun, Infinity));
  const { setting } = say.valuations;
  const notions = notionsShown(setting, useNotionChoice());
  const shares = notions.filter((key) => isOfKind(key, 'share'));
  const goodName = (good: number): string => say.good(good);
  const shareOf = (key: ShareNotionKey, agent: number): string => {
    const share = checks[key]?.shares[agent];
    return share ? shareText(docRun.doc.instance, agent, share) : 'undecided';
  };
  // Where GMMS fails in a group of just this notion's size, the same evidence need not be printed twice.
  const repeatsGmms = (key: NotionKey): boolean =>
    isOfKind(key, 'share') && NOTIONS[key].scope === checks.gmms?.shares[checks.gmms.worstAgent].group.length;
  const head = (titles: readonly string[]): ReactElement => (
    <thead>
      <tr className={`${ROW} border-edge`}>
        {titles.map((title) => (
          <th key={title} scope="col" className="font-semibold">
            {title}
          </th>
        ))}
      </tr>
    </thead>
  );
  const answer = (key: NotionKey): ReactElement => {
    const verdict: Verdict | undefined = checks[key];
    return (
      <>
        <VerdictMark holds={verdict?.holds ?? null} />
        {verdict?.kind === 'share' && verdict.ratio && (
          <span className="block pt-0.5 text-xs">
            ratio <Ratio verdict={verdict} />
            {say.valuations.inCosts && '; above 1 is worse'}
          </span>
        )}
      </>
    );
  };
  return (
    <>
      <section>
        <h2 className="heading">{shares.length > 0 ? 'What is each agent’s share?' : 'Who gets what?'}</h2>
        <table className="w-full text-left">
          {head(['Agent', 'Bundle', capitalised(say.words.value), ...shares.map((key) => NOTIONS[key].name)])}
          <tbody className="wrap-anywhere">
            {docRun.run.allocation.map((bundle, agent) => (
              <tr key={agent} className={ROW}>
                <th scope="row" className="max-w-20 font-medium sm:max-w-32">
                  <AgentBadge names={agents} agent={agent} />
                </th>
                <td>{listOf(bundle.map(goodName), 'and', MAX_LISTED) || 'nothing'}</td>
                <td>{say.worth(agent, bundle)}</td>
                {shares.map((key) => (
                  <td key={key}>{answers ? shareOf(key, agent) : '____'}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </section>
      <section className="break-inside-avoid">
        <h2 className="heading">Is the result fair?</h2>
        <JudgedNote docRun={docRun} />
        <table className="w-full text-left">
          {head(['Notion', 'Definition', 'Verdict'])}
          <tbody>
            {notions.map((key) => (
              <tr key={key} className={ROW}>
                <th scope="row" className="font-semibold">
                  {NOTIONS[key].name}
                </th>
                <td>{notionText(key, setting).definition}</td>
                <td className="w-24 sm:w-44">{answers ? answer(key) : '☐\u00a0holds\u2003☐\u00a0fails'}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </section>
      {answers &&
        notions.map((key) => {
          const verdict: Verdict | undefined = checks[key];
          if (verdict?.holds !== false || repeatsGmms(key)) return null;
          return (
            <StillContext key={key} value>
              <section className="break-inside-avoid space-y-2">
                <h2 className="heading">Why {NOTIONS[key].name} fails</h2>
                <VerdictEvidence notion={key} verdict={verdict} subject={subjectOf(docRun, verdict, null)} />
              </section>
            </StillContext>
          );
        })}
    </>
  );
}
