import type { Choice } from '../../../algorithms';
import { objectionTo } from '../../../algorithms/objections';
import type { Doc } from '../../../document/document';
import { allocateByHand, watchAlgorithm } from '../../../document/edits';
import { choicesUpTo } from '../../../document/scene';
import { sceneAt, type Mode } from '../../../explain/scene';
import type { Workspace } from '../../../state/workspace';

/** The document with only the choices made up to the step that is showing, so that play can branch from there. */
export function rewound({ doc, results, step }: Workspace): Doc {
  const run = results.getState().docRun?.run;
  const choices = run ? choicesUpTo({ doc, run }, step) : [];
  return choices.length === doc.choices.length ? doc : { ...doc, choices };
}

/** Makes the choice, or says why the algorithm does not allow it. */
export function choose(workspace: Workspace, choice: Choice): void {
  const doc = rewound(workspace);
  const objection = objectionTo(doc.instance, doc.choices, choice);
  workspace.view.setState({ objection });
  if (objection) return;
  workspace.goTo(Infinity);
  workspace.edit(() => ({ ...doc, choices: [...doc.choices, choice] }));
}

/** By hand starts from the step that is showing; from the empty first step it resumes the user's last allocation. */
export function switchMode(workspace: Workspace, mode: Mode): void {
  const { docRun, fresh } = workspace.results.getState();
  const scene = fresh && docRun ? sceneAt(docRun, workspace.step) : null;
  workspace.goTo(mode === 'run' ? 0 : Infinity);
  workspace.edit((doc) => {
    if (mode === 'run') return watchAlgorithm(doc, doc.algorithm);
    if (mode === 'play' || (doc.owners && !scene?.step)) return { ...doc, mode, choices: [] };
    return allocateByHand(doc, scene?.allocation ?? []);
  });
}
