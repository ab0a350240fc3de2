import { useEffect, useRef } from 'react';

/** Stash's navigation shortcuts are `g` and then another key, within this many milliseconds. */
const SEQUENCE_TIME = 1000;

const TYPING = 'textarea, select, [contenteditable], input:not([type=checkbox], [type=radio])';

/**
 * Handles keys, named as in `KeyboardEvent.key`, while the component is shown. Stash's Mousetrap
 * keeps one handler for each key, so binding there would lose Stash's own; this listens before it.
 */
export function useKeys(handlers: Partial<Record<string, () => void>>, repeating = ''): void {
  const current = useRef(handlers);
  current.current = handlers;
  useEffect(() => {
    let sequenceEnd = 0;
    function onKey(event: KeyboardEvent): void {
      const isStashShortcut = event.timeStamp < sequenceEnd;
      sequenceEnd = event.key === 'g' ? event.timeStamp + SEQUENCE_TIME : 0;
      const isTyping = event.target instanceof Element && event.target.matches(TYPING);
      const isModified = event.ctrlKey || event.metaKey || event.altKey;
      const handler = current.current[event.key];
      if (!handler || isStashShortcut || isTyping || isModified) return;
      if (document.body.classList.contains('modal-open')) return;
      event.preventDefault();
      event.stopPropagation();
      // A key that is held down must not apply or dismiss cards that the user has not seen.
      if (!event.repeat || repeating.includes(event.key)) handler();
    }
    window.addEventListener('keydown', onKey, true);
    return () => window.removeEventListener('keydown', onKey, true);
  }, [repeating]);
}
