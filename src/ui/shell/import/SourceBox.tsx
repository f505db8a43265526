import { FileText, FolderOpen, X } from 'lucide-react';
import { useRef, type ClipboardEvent, type ReactElement } from 'react';
import { Button } from '../../kit/Button';
import { FileButton } from '../../kit/FileButton';

interface Props {
  readonly input: File | string;
  /** Little room is needed once there is a preview to look at. */
  readonly compact: boolean;
  readonly onChange: (input: File | string) => void;
}

/** A text box takes seconds to lay out more than this. */
const MAX_EDITABLE_LENGTH = 50_000;
const EXAMPLE = 'Name,Piano,Bike,Lamp\nAda,8,5,1/2\nBen,4,6,0.5';

function describeSize(bytes: number): string {
  return bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

/** Where the data comes from: text to paste or type, or a file. */
export function SourceBox({ input, compact, onChange }: Props): ReactElement {
  const chooser = useRef<HTMLButtonElement>(null);
  const isText = typeof input === 'string';
  const paste = (event: ClipboardEvent): void => {
    const text = event.clipboardData.getData('text/plain');
    const whole = text.length > MAX_EDITABLE_LENGTH ? text : text === '' && event.clipboardData.files[0];
    if (!whole) return;
    event.preventDefault();
    chooser.current?.focus();
    onChange(whole);
  };
  const clear = (): void => {
    chooser.current?.focus();
    onChange('');
  };
  return (
    <div className="grid gap-2">
      <div className="flex items-center justify-between gap-3">
        <p className="text-muted">Paste a table or matrix, or drop a file.</p>
        <FileButton ref={chooser} icon={FolderOpen} onFile={onChange}>
          Choose a file
        </FileButton>
      </div>
      {isText && input.length <= MAX_EDITABLE_LENGTH ? (
        <textarea
          data-autofocus={input === '' || undefined}
          aria-label="Text to import"
          className={`field w-full resize-y py-1.5 font-mono whitespace-pre [tab-size:10] placeholder:text-muted ${compact ? 'h-24!' : 'h-40!'}`}
          wrap="off"
          spellCheck={false}
          autoCapitalize="off"
          autoCorrect="off"
          placeholder={EXAMPLE}
          value={input}
          onChange={({ target }) => onChange(target.value)}
          onPaste={paste}
        />
      ) : (
        <div className="flex min-w-0 items-center gap-2 rounded-md bg-wash py-1 pr-1 pl-3">
          <FileText aria-hidden className="size-4 shrink-0 text-muted" />
          <bdi className="truncate font-medium">{isText ? 'Pasted text' : input.name}</bdi>
          <span className="grow whitespace-nowrap text-muted">
            {describeSize(isText ? input.length : input.size)}
          </span>
          <Button look="quiet" icon={X} label="Remove" onClick={clear} />
        </div>
      )}
    </div>
  );
}
