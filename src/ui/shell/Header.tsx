import { ChevronDown, Menu as MenuIcon } from 'lucide-react';
import { useRef, type ReactElement } from 'react';
import { useStore } from 'zustand';
import { PAGES } from '../../formats/link/link';
import { app, navigate } from '../../state/app';
import { Button } from '../kit/Button';
import { reportFailure } from '../kit/failure';
import { useIsWide } from '../kit/measure';
import { MenuButton } from '../kit/MenuButton';
import { showMenu, type MenuItem } from '../kit/overlay';
import { PAGE_VIEWS } from '../pages';
import { APP_COMMANDS, SHARE, type AppCommand } from './commands';
import { SkipButtons } from './SkipButtons';

/** Just past the narrow layout, the bar has no room for the commands' icons. */
const BAR_COMMAND = 'max-[1180px]:[&>svg]:hidden';

export function Header(): ReactElement {
  const current = useStore(app, ({ page }) => PAGE_VIEWS[page].under ?? page);
  const wide = useIsWide();
  const menu = useRef<HTMLSpanElement>(null);
  const pages = PAGES.filter((page) => !PAGE_VIEWS[page].under).map((page) => ({
    page,
    label: PAGE_VIEWS[page].name,
    chosen: page === current,
    run: () => navigate(page),
  }));
  const inBar = APP_COMMANDS.filter(({ place }) => wide && place === 'bar');

  // A command with a menu of its own takes the place of the menu that it was chosen from.
  const asItem = (command: AppCommand): MenuItem => {
    if ('run' in command) return command;
    const open = async (): Promise<void> => {
      const anchor = menu.current?.querySelector('button');
      if (anchor) showMenu({ label: command.label, anchor, entries: await command.entries() });
    };
    return { label: `${command.label}…`, icon: command.icon, run: () => void open().catch(reportFailure) };
  };

  return (
    <header className="flex h-12 shrink-0 items-center gap-1 px-2 wide:h-14 wide:px-4">
      <SkipButtons wide={wide} />
      <h1 className="flex items-center gap-2 px-1 text-base font-semibold tracking-tight whitespace-nowrap wide:mr-5">
        <svg aria-hidden viewBox="2 2 28 28" className="size-5">
          <rect x="2" y="10" width="8" height="19" rx="2" fill="#0072b2" />
          <rect x="12" y="3" width="8" height="26" rx="2" fill="#e69f00" />
          <rect x="22" y="14" width="8" height="15" rx="2" fill="#009e73" />
        </svg>
        Maximin Lab
      </h1>
      <nav aria-label="Pages" className="flex grow gap-1">
        {wide ? (
          pages.map(({ page, label, run }) => (
            <Button
              key={page}
              look="quiet"
              aria-current={page === current ? 'page' : undefined}
              className="text-muted aria-[current]:bg-ink/8 aria-[current]:text-ink"
              onClick={run}
            >
              {label}
            </Button>
          ))
        ) : (
          <MenuButton name="Pages" look="quiet" className="gap-0.5! px-1.5!" entries={() => pages}>
            {PAGE_VIEWS[current].name}
            <ChevronDown aria-hidden className="size-4" />
          </MenuButton>
        )}
      </nav>
      {inBar.map((command) =>
        'run' in command ? (
          <Button
            key={command.label}
            look="quiet"
            icon={command.icon}
            className={BAR_COMMAND}
            onClick={command.run}
          >
            {command.label}
          </Button>
        ) : (
          <MenuButton
            key={command.label}
            name={command.label}
            look="quiet"
            icon={command.icon}
            className={BAR_COMMAND}
            entries={command.entries}
          >
            {command.label}
          </MenuButton>
        ),
      )}
      <Button
        look={wide ? 'outline' : 'quiet'}
        icon={SHARE.icon}
        label={wide ? undefined : SHARE.label}
        onClick={SHARE.run}
      >
        {wide && SHARE.label}
      </Button>
      <span ref={menu} className="flex">
        <MenuButton
          name="Menu"
          look="quiet"
          icon={MenuIcon}
          entries={() => APP_COMMANDS.filter((command) => !inBar.includes(command)).map(asItem)}
        />
      </span>
    </header>
  );
}
