import { useEffect, useEffectEvent, useState } from 'react';

/** Gives `value`, but one painted frame late after a change that `canWait`, so that the rest of the page shows first. */
export function useAfterPaint<T>(value: T, canWait: (shown: T, next: T) => boolean): T {
  const [shown, setShown] = useState(value);
  const waiting = shown !== value && canWait(shown, value);
  if (shown !== value && !waiting) setShown(value);
  const catchUp = useEffectEvent(() => setShown(value));
  useEffect(() => {
    if (!waiting) return;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const frame = requestAnimationFrame(() => (timer = setTimeout(() => catchUp())));
    return () => {
      cancelAnimationFrame(frame);
      clearTimeout(timer);
    };
  }, [waiting, shown]);
  return waiting ? shown : value;
}
