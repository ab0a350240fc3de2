import { useEffect, useState } from 'react';

/** The text in an input whose submitted value is in the address. Back and Forward reset it. */
export function useDraft(saved = ''): [string, (text: string) => void] {
  const [draft, setDraft] = useState(saved);
  useEffect(() => setDraft(saved), [saved]);
  return [draft, setDraft];
}
