import * as Menu from '@radix-ui/react-dropdown-menu';
import { Check } from 'lucide-react';
import { useRef, useState, type ReactElement } from 'react';
import { overlay, type MenuItem, type OpenMenu } from './overlay';

/** Loaded on first use, which keeps the menu library off the first screen. */
export default function MenuPopup({ label, anchor, entries }: OpenMenu): ReactElement {
  const [{ left, top, width, height }] = useState(() => anchor.getBoundingClientRect());
  // The library only watches for the keyboard once it is open, so it cannot know that a key opened it.
  const [byKeyboard] = useState(() => anchor.matches(':focus-visible'));
  const leftByPointer = useRef(false);
  const close = (): void => {
    overlay.setState({ menu: null });
    if (!leftByPointer.current) anchor.focus({ preventScroll: true });
  };
  const choose = (item: MenuItem): void => {
    // Focus goes home first, so that a dialog which the item opens returns it there.
    close();
    item.run();
  };
  return (
    <div role="region" aria-label={`${label} menu`}>
      <Menu.Root open modal={false} onOpenChange={(open) => !open && overlay.getState().menu && close()}>
        <Menu.Trigger asChild>
          <span aria-hidden className="pointer-events-none fixed" style={{ left, top, width, height }} />
        </Menu.Trigger>
        <Menu.Content
          loop
          onFocus={({ target, currentTarget, relatedTarget }) => {
            if (!byKeyboard || target !== currentTarget || currentTarget.contains(relatedTarget)) return;
            currentTarget.querySelector<HTMLElement>('[role=menuitem]:not([data-disabled])')?.focus();
          }}
          align="start"
          sideOffset={4}
          collisionPadding={8}
          aria-label={label}
          aria-labelledby={undefined}
          onCloseAutoFocus={(event) => event.preventDefault()}
          onPointerDownOutside={(event) => {
            // A press on the menu's own button closes it through that button's click.
            if (anchor.hasAttribute('aria-expanded') && anchor.contains(event.target as Node))
              event.preventDefault();
            else leftByPointer.current = true;
          }}
          onFocusOutside={(event) => event.preventDefault()}
          className="z-40 max-h-(--radix-dropdown-menu-content-available-height) max-w-[min(26rem,calc(100vw-1rem))] min-w-44 overflow-y-auto rounded-lg border bg-paper p-1 shadow-lg outline-none"
        >
          {entries.map((entry, index) =>
            entry === null ? (
              <Menu.Separator key={index} className="my-1 border-t" />
            ) : typeof entry === 'string' ? (
              <Menu.Label key={index} className="truncate px-2 pt-1.5 pb-1 text-xs font-semibold text-muted">
                {entry}
              </Menu.Label>
            ) : (
              <Menu.Item
                key={index}
                disabled={entry.disabled}
                aria-current={entry.chosen || undefined}
                onSelect={() => choose(entry)}
                className="flex min-h-8 cursor-pointer items-center gap-2 rounded-md px-2 py-1 -outline-offset-2 data-disabled:cursor-default data-disabled:opacity-40 data-highlighted:bg-accent-wash pointer-coarse:min-h-10"
              >
                {entry.icon && <entry.icon aria-hidden className="size-4 shrink-0 text-muted" />}
                <span className="min-w-0 grow">
                  {entry.label}
                  {entry.detail && <span className="block text-xs text-muted">{entry.detail}</span>}
                </span>
                {entry.chosen && <Check aria-hidden className="size-4 shrink-0 text-accent" />}
              </Menu.Item>
            ),
          )}
        </Menu.Content>
      </Menu.Root>
    </div>
  );
}
