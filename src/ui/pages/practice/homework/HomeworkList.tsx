import { Plus, Trash2 } from 'lucide-react';
import { useId, useState, type ReactElement } from 'react';
import { NOT_AN_EXAMINATION, titleOf } from '../../../../content/homework/homework';
import { countOf, InputError, messageOf, quote } from '../../../../engine';
import { capitalised } from '../../../../explain/words';
import { readHomeworkPlace } from '../../../../formats/homework/link';
import { readLink } from '../../../../formats/link/read';
import { forgetHomework, storedHomework, type StoredHomework } from '../../../../state/homework';
import { notify } from '../../../../state/notices';
import { Button } from '../../../kit/Button';
import { useHeadingFocus } from '../../../kit/focus';
import { openHomework, openStage } from './navigation';

async function openToMark(address: string): Promise<void> {
  const hash = /#\S*/.exec(address)?.[0];
  const { part, ...params } = hash ? (await readLink(hash)).params : { part: '' };
  const place = part === 'homework' && readHomeworkPlace(params);
  if (!place) throw new InputError('this is not the link of a homework');
  openStage(place.homework, place.homework.specs.length > 0 ? 'mark' : 'choose');
}

function LinkForm(): ReactElement {
  const id = useId();
  const [address, setAddress] = useState('');
  const [problem, setProblem] = useState('');
  return (
    <form
      className="space-y-1.5"
      onSubmit={(event) => {
        event.preventDefault();
        openToMark(address).catch((error: unknown) => setProblem(`${capitalised(messageOf(error))}.`));
      }}
    >
      <label htmlFor={id} className="block text-muted">
        To mark one that was set on another device, paste its link
      </label>
      <div className="flex gap-2">
        <input
          id={id}
          value={address}
          onChange={({ target }) => setAddress(target.value)}
          className="field w-0 grow"
        />
        <Button type="submit">Open</Button>
      </div>
      <p role="alert" className="wrap-anywhere text-bad">
        {problem}
      </p>
    </form>
  );
}

export function HomeworkList(): ReactElement {
  const [saved, setSaved] = useState(storedHomework);
  const heading = useHeadingFocus();
  const row = ({ params, isLecturer, student }: StoredHomework): ReactElement => {
    const title = titleOf({ title: params.title ?? '' });
    const count = Object.keys(params).filter((key) => /^e\d/.test(key)).length;
    const remove = (): void => {
      const undo = forgetHomework(params.id);
      const run = (): void => {
        undo();
        setSaved(storedHomework());
      };
      setSaved(storedHomework());
      notify({
        kind: 'news',
        text: `${quote(title)} was removed from this device.`,
        action: { label: 'Undo', run },
      });
    };
    return (
      <li key={params.id} className="flex items-center gap-1.5 border-t py-2">
        <p className="min-w-0 grow wrap-anywhere">
          <bdi className="block font-medium">{title}</bdi>
          <span className="text-muted">{`${countOf(count, 'exercise')}, code ${params.id}`}</span>
        </p>
        {student !== null && (
          <Button look="primary" onClick={() => openHomework(params)}>
            Continue
          </Button>
        )}
        {isLecturer && <Button onClick={() => openHomework({ ...params, stage: 'mark' })}>Mark</Button>}
        <Button look="quiet" icon={Trash2} label={`Remove ${title}`} onClick={remove} />
      </li>
    );
  };
  return (
    <div className="mx-auto max-w-2xl space-y-3">
      {saved.length > 0 && (
        <section className="panel px-5 pt-4 pb-2">
          <h2 ref={heading} tabIndex={-1} className="scroll-mt-16 pb-2 text-lg font-semibold outline-none">
            Your homework on this device
          </h2>
          <ul>{saved.toReversed().map(row)}</ul>
        </section>
      )}
      <section className="panel space-y-3 p-5">
        <h2
          ref={saved.length > 0 ? undefined : heading}
          tabIndex={-1}
          className="scroll-mt-16 text-lg font-semibold outline-none"
        >
          For lecturers: homework that marks itself
        </h2>
        <ol className="list-decimal space-y-1 pl-5">
          <li>You choose exercises, and give the class one link.</li>
          <li>Each student gets her own numbers, and hands in a small file or a line of text.</li>
          <li>You drop the hand-ins here, and get the marks. Nothing is uploaded.</li>
        </ol>
        <p className="finding">{NOT_AN_EXAMINATION}</p>
        <Button look="primary" icon={Plus} onClick={() => openStage({ title: '', specs: [] }, 'choose')}>
          Set a homework
        </Button>
        <LinkForm />
      </section>
    </div>
  );
}
