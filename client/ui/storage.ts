// Values that this browser remembers. If it blocks storage or has no room, they last as long as the page.
import { useCallback, useMemo, useSyncExternalStore } from 'react';

const unsaved = new Map<string, string>();
const listeners = new Set<() => void>();

function readRaw(key: string): string | null {
  try {
    return unsaved.get(key) ?? localStorage.getItem(key);
  } catch {
    return null;
  }
}

function parse<Value>(raw: string | null): Value | undefined {
  try {
    return raw === null ? undefined : JSON.parse(raw);
  } catch {
    return undefined;
  }
}

export function readStored<Value>(key: string): Value | undefined {
  return parse(readRaw(key));
}

/** Undefined removes the value. */
export function writeStored(key: string, value: unknown): void {
  unsaved.delete(key);
  try {
    if (value === undefined) localStorage.removeItem(key);
    else localStorage.setItem(key, JSON.stringify(value));
  } catch {
    if (value !== undefined) unsaved.set(key, JSON.stringify(value));
  }
  for (const listener of listeners) listener();
}

/** False for a value that will be gone after a reload. */
export function isSaved(key: string): boolean {
  return !unsaved.has(key);
}

export function storedKeys(): string[] {
  try {
    return [...unsaved.keys(), ...Object.keys(localStorage)];
  } catch {
    return [...unsaved.keys()];
  }
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  // Other tabs' changes come as events.
  window.addEventListener('storage', listener);
  return () => {
    listeners.delete(listener);
    window.removeEventListener('storage', listener);
  };
}

export function useStored<Value>(key: string, fallback: Value): [Value, (value: Value) => void] {
  const raw = useSyncExternalStore(subscribe, () => readRaw(key));
  const value = useMemo(() => parse<Value>(raw), [raw]);
  return [value ?? fallback, useCallback((next: Value) => writeStored(key, next), [key])];
}
