import { Download } from 'lucide-react';
import { useRef, type ReactElement, type ReactNode } from 'react';
import { MenuButton } from './MenuButton';

interface Props {
  /** Names the figure, and any file that is made from it. */
  readonly name: string;
  readonly children: ReactNode;
}

/** Frames one SVG chart, and offers it for download from its top right corner; on a narrow screen, from below it. */
export function Figure({ name, children }: Props): ReactElement {
  const chart = useRef<HTMLDivElement>(null);
  return (
    <figure data-figure={name} className="relative min-w-0 max-wide:pb-6 print:pb-0">
      <div ref={chart}>{children}</div>
      <MenuButton
        name={`Download the figure: ${name.replaceAll('-', ' ')}`}
        look="quiet"
        icon={Download}
        className="absolute right-0 text-muted max-wide:-bottom-2 wide:-top-2 print:hidden"
        entries={async () => (await import('../figures/picture-menu')).chartMenu(name, chart.current)}
      />
    </figure>
  );
}
