import { useState, type ReactElement } from 'react';
import { useStore } from 'zustand';
import { Button, type ButtonProps } from './Button';
import { reportFailure } from './failure';
import { overlay, showMenu, type MenuEntry } from './overlay';

interface Props extends ButtonProps {
  readonly name: string;
  /** Asked for when the menu opens, so it may load its code then. */
  readonly entries: (button: HTMLElement) => readonly MenuEntry[] | Promise<readonly MenuEntry[]>;
}

export function MenuButton({ name, entries, ...button }: Props): ReactElement {
  const [anchor, setAnchor] = useState<HTMLButtonElement | null>(null);
  const open = useStore(overlay, ({ menu }) => menu?.anchor === anchor);
  const toggle = async (): Promise<void> => {
    if (open) overlay.setState({ menu: null });
    else if (anchor) showMenu({ label: name, anchor, entries: await entries(anchor) });
  };
  return (
    <Button
      ref={setAnchor}
      aria-haspopup="menu"
      aria-expanded={open}
      label={button.children ? undefined : name}
      onClick={() => void toggle().catch(reportFailure)}
      {...button}
    />
  );
}
