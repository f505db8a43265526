import { useEffect, useRef, type ReactElement } from 'react';

/** The title of a screen that replaced the one whose button was pressed, so the keyboard goes on from here. */
export function Heading({ children }: { readonly children: string }): ReactElement {
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    if (window === parent || document.hasFocus()) heading.current?.focus();
  }, []);
  return (
    <h2 ref={heading} tabIndex={-1} className="scroll-mt-8 text-xl font-semibold wrap-anywhere outline-none">
      {children}
    </h2>
  );
}
