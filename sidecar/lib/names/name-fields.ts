// The fields that a name template can use, under Stash's names and under namer's.
import { fileNameOf, withoutExtension } from '../../model/entity.ts';
import type { FileDetails, SceneDetails } from '../../model/scene.ts';
import type { TemplateValue } from './template.ts';

type FieldReader = (scene: SceneDetails, file: FileDetails) => TemplateValue | number;

const sorted = (names: string[]): string[] => names.toSorted((a, b) => a.localeCompare(b, 'en'));
const withoutSpaces =
  (read: FieldReader): FieldReader =>
  (scene, file) =>
    String(read(scene, file) ?? '').replaceAll(' ', '');

const studio: FieldReader = ({ studios }) => studios[0];
const parent: FieldReader = ({ studios }) => studios[1];
const network: FieldReader = ({ studios }) => studios.slice(1).at(-1);
const everyone: FieldReader = ({ performers }) => sorted(performers.map(({ name }) => name));
/**
 * namer lists only female performers. Those without a gender count too, as many libraries set none.
 */
const women: FieldReader = ({ performers }) =>
  sorted(performers.filter(({ gender }) => !gender || gender === 'FEMALE').map(({ name }) => name));
const link: FieldReader = ({ links }) => links[0]?.id;

export const NAME_FIELDS: Record<string, FieldReader> = {
  title: ({ title }) => title,
  code: ({ code }) => code,
  details: ({ details }) => details,
  director: ({ director }) => director,
  date: ({ date }) => date,
  year: ({ date }) => date?.slice(0, 4),
  month: ({ date }) => date?.slice(5, 7),
  day: ({ date }) => date?.slice(8, 10),
  studio,
  parent_studio: parent,
  performers: women,
  all_performers: everyone,
  tags: ({ tags }) => sorted(tags),
  group: ({ groups }) => groups[0]?.name,
  group_position: ({ groups }) => groups[0]?.position,
  rating: ({ rating100 }) => rating100,
  id: ({ id }) => id,
  stash_id: link,
  ext: (_, { path }) => /\.([^.]*)$/.exec(fileNameOf(path))?.[1],
  resolution: (_, { height, width = height }) =>
    height && width ? `${String(Math.min(width, height))}p` : undefined,
  width: (_, { width }) => width,
  height: (_, { height }) => height,
  video_codec: (_, { videoCodec }) => videoCodec,
  audio_codec: (_, { audioCodec }) => audioCodec,
  source_file_name: (_, { path }) => fileNameOf(path),
  source_file_stem: (_, { path }) => withoutExtension(fileNameOf(path)),

  name: ({ title }) => title,
  description: ({ details }) => details,
  site: withoutSpaces(studio),
  full_site: studio,
  parent: withoutSpaces(parent),
  full_parent: parent,
  network: withoutSpaces(network),
  full_network: network,
  'performer-sites': women,
  'all_performer-sites': everyone,
  uuid: link,
  external_id: ({ code }) => code,
  trans: ({ performers }) =>
    performers.some(({ gender }) => gender?.startsWith('TRANS')) ? 'TS' : '',
  vr: ({ tags }) => (tags.some((tag) => /^(vr|virtual reality)$/i.test(tag)) ? 'vr' : ''),
  type: () => 'scene',
  act: () => '',
};

export function nameValue(field: string, scene: SceneDetails, file: FileDetails): TemplateValue {
  const value = NAME_FIELDS[field]?.(scene, file);
  return typeof value === 'number' ? String(value) : value;
}
