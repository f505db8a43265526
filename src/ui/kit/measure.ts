import {
  createContext,
  useCallback,
  useContext,
  useState,
  useSyncExternalStore,
  type MouseEvent,
  type RefCallback,
} from 'react';
import type { Point, Size } from '../../drawing/geometry/layout';

/** The element's size, which is 0 × 0 until it is on the page. */
export function useSize(): [RefCallback<HTMLElement>, Size] {
  const [size, setSize] = useState<Size>({ width: 0, height: 0 });
  const ref = useCallback((element: HTMLElement) => {
    const measure = (): void => {
      const { clientWidth: width, clientHeight: height } = element;
      setSize((old) => (old.width === width && old.height === height ? old : { width, height }));
    };
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    measure();
    return () => observer.disconnect();
  }, []);
  return [ref, size];
}

/**
 * Where the pointer is, in the units of the centred `viewBox` around the event's element. WebKit's `getScreenCTM`
 * leaves out CSS transforms, such as the one that magnifies a presentation.
 */
export function pointInSvg({ currentTarget, clientX, clientY }: MouseEvent<SVGElement>): Point {
  const svg = currentTarget.ownerSVGElement ?? (currentTarget as SVGSVGElement);
  const [shown, view] = [svg.getBoundingClientRect(), svg.viewBox.baseVal];
  const scale = Math.min(shown.width / view.width, shown.height / view.height);
  return {
    x: view.x + view.width / 2 + (clientX - shown.x - shown.width / 2) / scale,
    y: view.y + view.height / 2 + (clientY - shown.y - shown.height / 2) / scale,
  };
}

/** Matches the `wide:` breakpoint of the style sheet. */
export const WIDE = '(min-width: 1080px)';

/** The media queries that count as matching where there is no browser to ask. */
export const AssumedMedia = createContext<readonly string[]>([]);

export function useMedia(query: string): boolean {
  const assumed = useContext(AssumedMedia);
  const subscribe = useCallback(
    (changed: () => void) => {
      const media = matchMedia(query);
      media.addEventListener('change', changed);
      return () => media.removeEventListener('change', changed);
    },
    [query],
  );
  return useSyncExternalStore(
    subscribe,
    () => matchMedia(query).matches,
    () => assumed.includes(query),
  );
}

export function useIsWide(): boolean {
  return useMedia(WIDE);
}
