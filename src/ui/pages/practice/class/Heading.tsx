import type { ReactElement } from 'react';
import { useFallbackFocus } from '../../../kit/useFallbackFocus';

export function Heading({ children }: { readonly children: string }): ReactElement {
  const heading = useFallbackFocus();
  return (
    <h2 ref={heading} tabIndex={-1} className="scroll-mt-16 text-xl font-semibold wrap-anywhere outline-none">
      {children}
    </h2>
  );
}
