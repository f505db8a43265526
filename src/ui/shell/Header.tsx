import { ChevronDown, Menu as MenuIcon, Share2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { PAGES } from '../../formats/link/link';
import { app, navigate } from '../../state/app';
import { firstVisit } from '../../state/first-visit';
import { Button } from '../kit/Button';
import { MenuButton } from '../kit/MenuButton';
import { focusOn } from '../kit/focus';
import { useIsWide } from '../kit/measure';
import { PAGE_VIEWS } from '../pages';
import { BAR_COMMANDS, share } from './commands';

/** Just past the narrow layout, the bar has no room for the commands' icons. */
const HIDE_ICON = 'max-[1180px]:[&>svg]:hidden';

export function Header(): ReactElement {
  const current = useStore(app, ({ page }) => PAGE_VIEWS[page].under ?? page);
  const wide = useIsWide();
  const pages = PAGES.filter((page) => !PAGE_VIEWS[page].under).map((page) => ({
    page,
    label: PAGE_VIEWS[page].name,
    chosen: page === current,
    run: () => navigate(page),
  }));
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
      {wide &&
        BAR_COMMANDS.map(({ label, icon, ...action }) => {
          const button = { look: 'quiet', icon, className: HIDE_ICON, children: label } as const;
          return 'run' in action ? (
            <Button key={label} onClick={action.run} {...button} />
          ) : (
            <MenuButton key={label} name={label} entries={action.entries} {...button} />
          );
        })}
      <Button
        look={wide ? 'outline' : 'quiet'}
        icon={Share2}
        label={wide ? undefined : 'Share'}
        onClick={share}
      >
        {wide && 'Share'}
      </Button>
      <MenuButton
        name="Menu"
        look="quiet"
        icon={MenuIcon}
        entries={async (button) => (await import('./main-menu')).mainMenu(wide ? [] : BAR_COMMANDS, button)}
      />
    </header>
  );
}

function skipTo(name: string, selector: string): ReactElement {
  return (
    <button
      type="button"
      onClick={() => focusOn(document.querySelector(selector))}
      className="panel fixed top-2 left-2 z-50 px-3 py-2 font-medium text-accent not-focus:-top-20"
    >
      Skip to {name}
    </button>
  );
}

/** The first Tab stops, out of sight until they have the focus. */
function SkipButtons({ wide }: { readonly wide: boolean }): ReactElement {
  const threeColumns = useStore(app, ({ page, damagedLink }) => page === 'explore' && !damagedLink) && wide;
  const welcoming = useStore(firstVisit);
  return (
    <>
      {threeColumns && skipTo(welcoming ? 'the introduction' : 'Fairness', '[data-verdicts] h2')}
      {threeColumns && skipTo('the run', '[data-landing]')}
      {skipTo('the content', 'main')}
    </>
  );
}
