import { useEffect, useEffectEvent } from 'react';
import { sendWaiting } from '../drafts/sync.ts';

const MODIFIER = /Mac|iPhone|iPad/.test(navigator.userAgent) ? '⌘' : 'Ctrl';
export const RUN_KEYS = `${MODIFIER}+Enter`;
export const SUBMIT_KEYS = `${MODIFIER}+Shift+Enter`;
export const EDITOR_KEY = 'E';

/** Where a letter is typed, chooses an option, or belongs to something that lies over the page. */
const TAKES_LETTERS = 'textarea, select, input:not([type=checkbox]), dialog, .code-editor';

function asksForEditor({ key, target, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
  // A browser that fills in a form sends events with no key.
  if (key?.toUpperCase() !== EDITOR_KEY || ctrlKey || metaKey || altKey) return false;
  return !(target instanceof Element && target.closest(TAKES_LETTERS));
}

interface Actions {
  run(): void;
  submit(): void;
  focusEditor(): void;
}

export function useShortcuts({ run, submit, focusEditor }: Actions): void {
  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    if (asksForEditor(event)) {
      event.preventDefault();
      focusEditor();
    }
    if (!(event.ctrlKey || event.metaKey) || event.altKey) return;
    if (event.key === 's') {
      // The browser's Save Page dialog would only be in the way.
      event.preventDefault();
      sendWaiting();
    }
    if (event.key !== 'Enter') return;
    event.preventDefault();
    event.stopPropagation();
    if (!event.repeat) (event.shiftKey ? submit : run)();
  });
  useEffect(() => {
    // In the capture phase, ahead of Monaco's own use of these keys.
    const listener = (event: KeyboardEvent) => onKeyDown(event);
    window.addEventListener('keydown', listener, true);
    return () => window.removeEventListener('keydown', listener, true);
  }, []);
}
