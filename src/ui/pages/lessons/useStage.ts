import { useEffect, useMemo, useState } from 'react';
import { useStore } from 'zustand';
import { Facts } from '../../../content/examples/facts';
import type { Judgement, Script, Setup } from '../../../content/lessons/lesson';
import type { Doc } from '../../../document/document';
import { handAllocation } from '../../../document/edits';
import { isComplete, NOTION_KEYS, sameInstance, type Allocation, type NotionKey } from '../../../engine';
import type { Place } from '../../../formats/link/lesson';
import { Workspace } from '../../../state/workspace';
import type { Concealment } from '../../panels/fairness/Scale';
import { progress, stageId } from './progress';

/** How the reader has left what the text is about. */
type Drift = 'values' | 'allocation' | null;

export interface Wait extends Concealment {
  /** What the verdicts wait for. */
  readonly until: string;
}

export interface LiveStage {
  readonly script: Script;
  readonly workspace: Workspace;
  /** About the stage's own starting point. */
  readonly facts: Facts;
  readonly drift: Drift;
  /** Whether the question is answered, or the goal is met now. */
  readonly done: boolean;
  readonly judgement: Judgement | null;
  readonly concealment?: Wait;
  readonly piles: Allocation;
  readonly setPiles: (piles: Allocation) => void;
  readonly solve: () => void;
  readonly restart: () => void;
  readonly restore: () => void;
}

function setupOf(script: Script, answered: boolean): Setup {
  return (answered && script.task?.kind === 'question' && script.task.reveal) || script;
}

function show(workspace: Workspace, { doc, view }: Setup): Workspace {
  workspace.open(doc, { step: Infinity, ...view });
  workspace.history.getState().clear();
  return workspace;
}

function driftOf(doc: Doc, expected: Doc, free: boolean): Drift {
  if (!sameInstance(doc.instance, expected.instance)) return 'values';
  const same = doc.mode === expected.mode && doc.owners?.join() === expected.owners?.join();
  return same || free ? null : 'allocation';
}

/** One stage at work: its script, a workspace of its own, and how far the reader has come with its task. */
export function useStage({ key, lesson, stage, settings }: Place): LiveStage {
  const id = stageId(key, stage);
  const script = useMemo(() => lesson.stages[stage].write(settings), [lesson, stage, settings]);
  const facts = useMemo(() => new Facts({ ...script.doc, mode: 'hand' }), [script]);
  const { task } = script;
  // An answer outlasts a change of parameter, so that the reader can watch the explanation follow.
  const answered = useStore(progress, (done) => done[id] ?? false);
  const workspace = useMemo(
    () => show(new Workspace(script.doc), setupOf(script, progress.getState()[id] ?? false)),
    [script, id],
  );
  useEffect(() => workspace.solver.follow(), [workspace]);

  const [sorted, setSorted] = useState<{ script: Script; piles: Allocation } | null>(null);
  const [peeked, setPeeked] = useState<readonly NotionKey[]>([]);
  const doc = useStore(workspace.document);
  const allocation = useStore(workspace.results, ({ fresh, docRun }) =>
    fresh ? docRun?.run.allocation : undefined,
  );
  const drift = driftOf(doc, setupOf(script, answered).doc, script.free ?? task?.kind === 'goal');
  const attempt = useMemo(
    () => (task?.kind === 'goal' && allocation && !drift ? task.judge(facts.with(allocation)) : null),
    [task, facts, allocation, drift],
  );
  const piles = sorted?.script === script ? sorted.piles : task?.kind === 'cut' ? task.start : [];
  const judgement = task?.kind === 'cut' ? task.judge(piles) : attempt;
  const done = task?.kind === 'question' ? answered : (judgement?.met ?? !task);
  useEffect(() => {
    if (done) progress.setState({ [id]: true });
  }, [done, id]);

  const setPiles = (next: Allocation): void => setSorted({ script, piles: next });
  const answer = (given: boolean): void => {
    progress.setState({ [id]: given });
    setPeeked([]);
    setSorted(null);
    show(workspace, setupOf(script, given));
  };
  const solve = (): void => {
    if (task?.kind === 'cut') setPiles(task.solution);
    else if (task?.kind === 'goal') workspace.open(task.solution, { step: Infinity });
    else answer(true);
  };
  // Where the reader is asked to experiment, the verdicts are her instrument.
  const predicting = task?.kind === 'question' && !answered && !script.free && drift !== 'values';
  // Giving out nothing is EF and GMMS, which would contradict the lesson beside it.
  const dealing = doc.mode === 'hand' && !isComplete(handAllocation(doc), doc.instance.goods.length);
  const concealment = {
    until: predicting ? 'you answer' : 'every good is given out',
    hidden: new Set(NOTION_KEYS.filter((notion) => !peeked.includes(notion))),
    reveal: (notion: NotionKey) => setPeeked([...peeked, notion]),
  };
  return {
    script,
    workspace,
    facts,
    drift,
    done,
    judgement,
    concealment: predicting || dealing ? concealment : undefined,
    piles,
    setPiles,
    solve,
    restart: () => answer(false),
    restore: () => show(workspace, setupOf(script, answered)),
  };
}
