import { useRef, type ReactElement } from 'react';
import { Button, type ButtonProps } from './Button';

interface Props extends ButtonProps {
  readonly accept?: string;
  readonly onFile: (file: File) => void;
}

export function FileButton({ accept, onFile, ...button }: Props): ReactElement {
  const input = useRef<HTMLInputElement>(null);
  const choose = ({ target }: { target: HTMLInputElement }): void => {
    if (target.files?.[0]) onFile(target.files[0]);
    // So that choosing the same file again counts as a change.
    target.value = '';
  };
  return (
    <>
      <Button onClick={() => input.current?.click()} {...button} />
      <input ref={input} type="file" accept={accept} hidden onChange={choose} />
    </>
  );
}
