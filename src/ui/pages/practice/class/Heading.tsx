import type { ReactElement } from 'react';
import { useHeadingFocus } from '../../../kit/focus';

export function Heading({ children }: { readonly children: string }): ReactElement {
  const heading = useHeadingFocus();
  return (
    <h2 ref={heading} tabIndex={-1} className="scroll-mt-16 text-xl font-semibold wrap-anywhere outline-none">
      {children}
    </h2>
  );
}
