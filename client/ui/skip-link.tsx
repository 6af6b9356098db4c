import { useEffect, useEffectEvent } from 'react';
import { createStore } from './store.ts';

const pagesOwn = createStore<{ label: string; skip(): void } | undefined>(undefined);

/** Gives the page a skip link of its own, as the first stop of the Tab key. */
export function useSkipLink(label: string, onSkip: () => void): void {
  const skip = useEffectEvent(onSkip);
  useEffect(() => {
    pagesOwn.set({ label, skip: () => skip() });
    return () => pagesOwn.set(undefined);
  }, [label]);
}

export function SkipLinks() {
  const own = pagesOwn.useValue();
  return (
    <>
      {own && (
        <button type="button" className="button skip-link" onClick={own.skip}>
          {own.label}
        </button>
      )}
      <a className="button skip-link" href="#main">
        Skip to the content
      </a>
    </>
  );
}
