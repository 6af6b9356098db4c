// Drafts and custom tests stay in the browser, so they outlast a lost connection. They are kept apart by
// user, because a classroom's computers are shared.
import { readStored, storedKeys, writeStored } from '../ui/storage.ts';

export interface Saved<Value> {
  value: Value;
  savedAt: number;
}

const VISITOR_PREFIX = workKey(undefined, '');

export function workKey(userId: number | undefined, name: string): string {
  return `work:${userId ?? 'visitor'}:${name}`;
}

/** What a visitor wrote comes along when they sign in, unless the account has something newer. */
export function adoptVisitorWork(userId: number): void {
  const savedAt = (key: string) => readStored<Saved<unknown>>(key)?.savedAt ?? 0;
  for (const key of storedKeys().filter((candidate) => candidate.startsWith(VISITOR_PREFIX))) {
    const ownKey = workKey(userId, key.slice(VISITOR_PREFIX.length));
    if (savedAt(key) > savedAt(ownKey)) writeStored(ownKey, readStored(key));
    writeStored(key, undefined);
  }
}
