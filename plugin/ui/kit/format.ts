import type { Kind } from '../../../sidecar/model/values.ts';

export const pluralOf = (kind: Kind): string => (kind === 'gallery' ? 'galleries' : `${kind}s`);

/** Turns a name such as `NON_BINARY`, `date_order` or `notFound` into ordinary words. */
export function humanize(name: string): string {
  const words = name
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .replace(/[_-]/g, ' ')
    .toLowerCase();
  return (words.charAt(0).toUpperCase() + words.slice(1))
    .replace(/\b(nfo|tls|starttls)\b/i, (letters) => letters.toUpperCase())
    .replace(/(?<=organi)z/i, 's');
}

/** Seconds as `1:02:03` or `2:03`. */
export function formatDuration(seconds: number): string {
  const whole = Math.round(seconds);
  const [hours, minutes] = [Math.floor(whole / 3600), Math.floor(whole / 60) % 60];
  const pad = (part: number): string => String(part).padStart(2, '0');
  return `${hours > 0 ? `${hours}:${pad(minutes)}` : minutes}:${pad(whole % 60)}`;
}

export const isWebAddress = (text: string): boolean => /^https?:\/\/\S+$/i.test(text.trim());
