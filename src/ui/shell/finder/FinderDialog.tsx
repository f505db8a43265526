import { Search } from 'lucide-react';
import { useId, useMemo, useState, type FormEvent, type ReactElement } from 'react';
import { OPEN_REQUEST, type FinderProgress } from '../../../analysis';
import { PRESETS } from '../../../content/examples/requests';
import { toExample, type FoundExample } from '../../../content/finder/found-example';
import { describeRequest } from '../../../content/finder/requests';
import { countOf, modelOf, settingOf } from '../../../engine';
import { app, mainWorkspace, openInExplore } from '../../../state/app';
import type { Compute } from '../../../state/computation';
import { dismiss, notify, type Notice } from '../../../state/notices';
import { Button } from '../../kit/Button';
import { ComputationControls } from '../../kit/ComputationControls';
import { Dialog } from '../../kit/Dialog';
import { closeDialog, showDialog } from '../../kit/overlay';
import { useComputation } from '../../kit/useComputation';
import { useNotionChoice } from '../../panels/workspace';
import { NotionChoices } from './NotionChoices';
import { RequestFields } from './RequestFields';
import { inSetting, LAST_SEED, readForm, toForm, type Form } from './form';

/** The dialog reopens on the last request that found an example, with the next seed. */
let nextForm = toForm(OPEN_REQUEST, 1);

function open({ doc, step, evidence }: FoundExample, form: Form): void {
  nextForm = { ...form, seed: (form.seed + 1) % (LAST_SEED + 1) };
  closeDialog();
  openInExplore(doc, { step, evidence });
  const notice: Notice = {
    kind: 'news',
    text: `Found with seed ${form.seed}.`,
    action: { label: 'Give me another', run: () => showDialog(<FinderDialog startAtOnce />) },
  };
  notify(notice);
  // The notice speaks of this example, so it goes when the example does.
  const subscriptions = [mainWorkspace.document, app].map((store) =>
    store.subscribe(() => {
      dismiss(notice);
      for (const unsubscribe of subscriptions) unsubscribe();
    }),
  );
}

export default function FinderDialog({ startAtOnce }: { readonly startAtOnce?: boolean }): ReactElement {
  const choice = useNotionChoice();
  const presets = Object.entries(PRESETS).filter(([, { holds, fails, ratioWorseThan }]) =>
    [...holds, ...fails, ...(ratioWorseThan ? ['gmms' as const] : [])].every(
      (key) => choice?.includes(key) ?? true,
    ),
  );
  const [{ form, searching }, setState] = useState({
    form: inSetting(nextForm, settingOf(mainWorkspace.doc.instance), choice),
    searching: startAtOnce,
  });
  const formId = useId();
  const request = useMemo(() => readForm(form), [form]);
  const refused = typeof request === 'string';

  const work = useMemo((): Compute<FinderProgress> | null => {
    if (!searching || refused) return null;
    return async (computation, report) => {
      const { example } = await computation.run('findExample', [request, form.seed], report);
      if (example) open(toExample(request, example), form);
    };
  }, [searching, refused, request, form]);
  const { value: progress, ...controls } = useComputation(work);
  const change = (fields: Partial<Form>): void =>
    setState({ form: { ...form, ...fields }, searching: false });
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    if (searching) controls.onKeepGoing();
    else setState({ form, searching: true });
  };

  const actions = (
    <div className="flex w-full flex-col gap-2">
      {work && (
        <ComputationControls {...controls}>
          {progress?.example
            ? 'Found one; its values are being made smaller.'
            : `${countOf(progress?.tried ?? 0, 'instance')} tried.`}
          {controls.status === 'paused' &&
            !progress?.example &&
            ' Whether one exists is undecided; a larger size often helps.'}
        </ComputationControls>
      )}
      <div className="flex items-center gap-3">
        <p
          role="status"
          aria-label="Request"
          className={`grow wrap-anywhere ${refused ? 'font-medium text-bad' : ''}`}
        >
          {refused ? request : describeRequest(request)}
        </p>
        <Button look="primary" type="submit" form={formId} icon={Search} disabled={refused}>
          Find
        </Button>
      </div>
    </div>
  );

  return (
    <Dialog title="Find an example" wide actions={actions}>
      <div role="group" aria-label="Ready-made requests" className="flex flex-wrap items-center gap-2">
        <span className="text-muted max-sm:w-full">
          Try one{!modelOf(form.setting).plainGoods && ', for goods'}:
        </span>
        {presets.map(([name, preset], place) => (
          <Button
            key={name}
            data-autofocus={place === 0 || undefined}
            className="max-sm:w-full"
            onClick={() => setState({ form: toForm(preset, form.seed), searching: true })}
          >
            {name}
          </Button>
        ))}
      </div>
      <form
        id={formId}
        onSubmit={submit}
        className="mt-4 grid grid-cols-1 gap-x-8 gap-y-3 border-t pt-3 min-[900px]:grid-cols-[17rem_1fr]"
      >
        <h3 className="heading col-span-full">Or ask for your own</h3>
        <RequestFields form={form} onChange={change} />
        <NotionChoices setting={form.setting} wishes={form} onChange={change} />
      </form>
    </Dialog>
  );
}
