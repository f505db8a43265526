import { useSyncExternalStore, type ComponentType, type ReactElement } from 'react';

type Outcome<Props> = { readonly Loaded: ComponentType<Props> } | { readonly error: unknown };

/**
 * A component whose code loads on first use, and which throws if that fails. It does not suspend as React's `lazy`
 * does, since React then holds the content back until its fallback has shown for 300 ms.
 */
export function lazy<Props extends object>(
  load: () => Promise<{ default: ComponentType<Props> }>,
  Placeholder?: ComponentType<NoInfer<Props>>,
): ComponentType<Props> {
  let loading: Promise<Outcome<Props>> | undefined;
  let outcome: Outcome<Props> | undefined;
  const current = (): typeof outcome => outcome;
  const subscribe = (settled: () => void): (() => void) => {
    loading ??= load().then(
      (module) => (outcome = { Loaded: module.default }),
      (error: unknown) => (outcome = { error }),
    );
    void loading.then(settled);
    return () => {};
  };
  return function Lazy(props): ReactElement | undefined {
    const known = useSyncExternalStore(subscribe, current, current);
    if (!known) return Placeholder && <Placeholder {...props} />;
    if ('error' in known) throw known.error;
    return <known.Loaded {...props} />;
  };
}
