// The ways in which people and programs name a scene's file.
import { addDays } from '../../sidecar/lib/text/dates.ts';
import type { Random, Scene } from './world.ts';

/** A path without its extension. */
export type Style = (scene: Scene, random: Random) => string;

const ascii = (text: string): string =>
  text.normalize('NFD').replace(/\p{M}/gu, '').replace('ø', 'o').replaceAll('&', 'and');
const bare = (text: string): string[] =>
  ascii(text)
    .replace(/[':!,.]/g, '')
    .split(/[ -]+/);
const dotted = (text: string): string => bare(text).join('.');
const joined = (text: string): string => bare(text).join('');
const safe = (text: string): string => text.replace(':', '');
const cast = ({ cast }: Scene, between = ' and '): string =>
  cast.map(({ name }) => name).join(between);
const short = (date: string): string => date.slice(2).replaceAll('-', '.');
const dayFirst = (date: string): string => date.split('-').reverse().join('.');
const spelt = (date: string): string =>
  new Date(date).toLocaleDateString('en-US', { dateStyle: 'medium', timeZone: 'UTC' });

// prettier-ignore
const JUNK = ['', '.1080p', '.XXX.1080p.MP4-KTE', '.XXX.2160p.HEVC.x265-PRT[tracker]', '.720p.WEB-DL.x264-Owl', '.4K.60fps', '.480p.mp4-gull', '.1920x1080', '.INTERNAL.1080p', '.1080p.AAC.H264.Ripper'];

const release = (site: string, date: string, rest: string, random: Random): string =>
  `${joined(site)}.${short(date)}.${dotted(rest)}${random.pick(JUNK)}`;

function misspell(title: string, random: Random): string {
  const longest = title.split(' ').sort((a, b) => b.length - a.length)[0];
  const at = random.int(1, longest.length - 2);
  return title.replace(longest, longest.slice(0, at) + longest.slice(at + 1));
}

/** Names with enough in them for a careful person to tell the scene. */
// prettier-ignore
export const TELLING: Record<string, Style> = {
  'release, title': (s, r) => release(s.studio.name, s.date, s.title, r),
  'release, cast': (s, r) => release(s.studio.name, s.date, cast(s), r),
  'release, cast and title': (s, r) => release(s.studio.name, s.date, `${cast(s)} ${s.title}`, r),
  'release, one performer and title': (s, r) => release(s.studio.name, s.date, `${s.cast[0].alias ?? s.cast[0].name} ${s.title}`, r),
  'release, lower case': (s, r) => release(s.studio.name, s.date, `${cast(s)} ${s.title}`, r).toLowerCase(),
  'release, a day off': (s, r) => release(s.studio.name, addDays(s.date, r.pick([-1, 1])), s.title, r),
  'release, misspelt': (s, r) => release(s.studio.name, s.date, misspell(s.title, r), r),
  'release, parts respelt': (s, r) => release(s.studio.name, s.date, s.title.replace('Pt.', 'Part').replace('Episode ', 'E0'), r),
  'release, network or alias': (s, r) => release(s.studio.alias ?? s.studio.network ?? s.studio.name, s.date, s.title, r),
  "release, the studio's start": (s, r) => release(joined(s.studio.name).slice(0, 8), s.date, s.title, r),
  'release folder': (s, r) => `${release(s.studio.name, s.date, s.title, r)}/${r.pick([r.hex(16), 'video', `kte-${r.hex(5)}-1080p`])}`,
  underscores: (s) => bare(`${s.studio.name} ${s.date} ${s.title} 720p`).join('_'),
  slug: (s) => bare(`${s.studio.name} ${s.date} ${cast(s, ' ')} ${s.title} 1080p`).join('-').toLowerCase(),
  "namer's output": (s) => `${s.studio.name} - ${s.date} - ${safe(s.title)} [WEBDL-1080p]`,
  'date last': (s) => `${s.studio.name} - ${safe(s.title)} - ${spelt(s.date)}`,
  'date first': (s) => `${s.date.replaceAll('-', '')} ${s.studio.name} ${safe(s.title)}`,
  'camel case': (s) => `${joined(s.studio.name)}_${s.date}_${joined(s.title)}_${joined(cast(s, ' '))}`,
  'studio folder': (s) => `${s.studio.name}/${s.date} ${safe(s.title)}`,
  'mapping, in full': (s) => `[${s.studio.name}] ${cast(s, ', ')} - ${safe(s.title)} (${s.date.replaceAll('-', '.')})`,
  'mapping, no title': (s) => `[${s.studio.name}] ${cast(s, ', ')} (${dayFirst(s.date)})`,
  'mapping, no studio': (s) => `${cast(s, ', ')} - ${safe(s.title)} (${s.date})`,
  'mapping, no date': (s) => `[${s.studio.name}] ${cast(s, ', ')} - ${safe(s.title)}`,
  code: (s, r) => s.code ? r.pick([s.code, `${s.code} ${safe(s.title)}`, `${s.code.toLowerCase().replace('-', '')}_1080p`]) : release(s.studio.name, s.date, s.title, r),
};

/** Names that need a hash beside them. */
export const TITLED: Style[] = [
  (s) => safe(s.title),
  (s) => `${cast(s, ', ')} - ${safe(s.title)}`,
  (s) => `${dotted(s.title).toLowerCase()}.720p`,
];

export const OPAQUE: Style[] = [
  (_, r) => r.hex(20),
  (_, r) => `VID_2024${r.int(10, 12)}${r.int(10, 28)}_${r.int(100000, 235959)}`,
  (_, r) => `download (${r.int(1, 9999)})`,
  (_, r) => `keep this one ${r.int(1, 9999)}`,
];
