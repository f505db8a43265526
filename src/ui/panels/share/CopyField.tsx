import { Check, Copy } from 'lucide-react';
import { useEffect, useId, useRef, useState, type ReactElement } from 'react';
import { Button } from '../../kit/Button';
import { copyText } from './clipboard';

interface Props {
  readonly label: string;
  readonly hint: string;
  readonly text: string;
  /** A copy that is already under way. */
  readonly copying?: Promise<boolean>;
}

/** Text to take away. If the clipboard refuses it, it is left selected for the user to copy. */
export function CopyField({ label, hint, text, copying }: Props): ReactElement {
  const id = useId();
  const field = useRef<HTMLInputElement>(null);
  const [attempt, setAttempt] = useState(copying);
  const [copied, setCopied] = useState<boolean>();
  useEffect(() => {
    void attempt?.then((done) => {
      setCopied(done);
      if (!done) field.current?.focus();
    });
  }, [attempt]);
  return (
    <div className="space-y-1.5">
      <label htmlFor={id} className="heading block">
        {label}
      </label>
      <p className="text-muted">{hint}</p>
      <div className="flex gap-2">
        <input
          ref={field}
          id={id}
          readOnly
          value={text}
          onFocus={({ target }) => target.select()}
          className="field w-0 grow text-ellipsis"
        />
        <Button
          icon={copied ? Check : Copy}
          aria-label={`Copy the ${label.toLowerCase()}`}
          onClick={() => setAttempt(copyText(Promise.resolve(text)))}
        >
          Copy
        </Button>
      </div>
      <p role="status" className={`min-h-lh font-medium ${copied ? 'text-good' : ''}`}>
        {copied && `${label} copied.`}
        {copied === false && 'The browser did not allow copying. The text is selected, for you to copy.'}
      </p>
    </div>
  );
}
