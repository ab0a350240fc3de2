import type { Digest, DigestEvent } from '../../model/notification.ts';

const LONGEST_LINE = 200;
const TEST = 'This is a test. The channel works.';

/** How text must be escaped for a service, and how long it may be. */
interface TextRules {
  escape?: (line: string) => string;
  limit?: number;
  /** The limit is in UTF-16 units, unless this says otherwise. */
  sizeOf?: (text: string) => number;
}

/**
 * Removes line breaks and right-to-left marks, so that a title cannot disturb the rest of the
 * message.
 */
function oneLine(text: string, longest = LONGEST_LINE): string {
  const flat = text.replace(/[\p{Cc}\p{Cs}\p{Bidi_Control}\s]+/gu, ' ').trim();
  const letters = Array.from(flat);
  return letters.length > longest ? `${letters.slice(0, longest - 1).join('')}…` : flat;
}

export const subjectOf = ({ instance, label }: Digest): string =>
  oneLine(`Steward${instance ? ` (${instance})` : ''}: ${label}`);

/** Titles are left out until it fits, so a count is never cut off and an escape never split. */
export function bodyOf({ run, events }: Digest, rules: TextRules = {}): string {
  const {
    escape = (line: string) => line,
    limit = Infinity,
    sizeOf = (text: string) => text.length,
  } = rules;
  if (!run) return escape(TEST);
  const linesOf = ({ text, count, titles }: DigestEvent, most: number): string[] => {
    const shown = titles.slice(0, most).map((title) => `• ${oneLine(title)}`);
    const more = shown.length > 0 && count > shown.length;
    return [
      oneLine(text),
      ...shown,
      ...(more ? [`• and ${String(count - shown.length)} more`] : []),
    ];
  };
  for (let most = Math.max(0, ...events.map(({ titles }) => titles.length)); ; most -= 1) {
    const body = events
      .flatMap((event) => linesOf(event, most))
      .map(escape)
      .join('\n');
    if (most === 0 || sizeOf(body) <= limit) return body;
  }
}

/** A word joiner, which nobody sees, keeps `@everyone` from being a mention in any chat. */
export const withoutMentions = (text: string): string => text.replaceAll('@', '@\u2060');
