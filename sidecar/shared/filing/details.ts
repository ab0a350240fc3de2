// Turns a match, or an NFO file, into the data for a video's name, mp4 tags and companion files.
import { MergePolicy } from '../../changes/merge/policy.ts';
import { foldText } from '../../model/compare.ts';
import { linksOf } from '../../model/entity.ts';
import { fieldOf } from '../../model/fields.ts';
import { isPicture, isRef, itemsOf, textOf, textsOf } from '../../model/items.ts';
import { sceneWith, type FileDetails, type SceneDetails } from '../../model/scene.ts';
import type { Draft } from '../../model/statement.ts';
import type { Fields, Kind, Ref, Value } from '../../model/values.ts';
import type { Scored } from '../matching/score.ts';
import type { CandidateView } from '../matching/views.ts';
import type { Nfo } from '../nfo-files/parser.ts';
import type { VideoToIdentify } from './file-identifier.ts';
import type { SettingsForFiling } from './settings.ts';
import { trailerAmong } from './trailer.ts';

/** Why a video got its match, or got none. It is written to `NAME.match.json`. */
export interface MatchLog {
  /** The file as it arrived, before mp4 tags were written. */
  file: FileDetails;
  reason: string;
  candidates: CandidateView[];
}

export interface FilingDetails {
  scene: SceneDetails;
  log: MatchLog;
  /** The trailer's URL. */
  trailer?: string;
  /** The scene was read from the NFO file, which is then left as it is. */
  isFromNfo?: boolean;
}

export function fromMatch(
  { file, nfo }: VideoToIdentify,
  { link, candidate }: Scored,
  decision: Omit<MatchLog, 'file'>,
  settings: SettingsForFiling,
): FilingDetails {
  const fields = { ...candidate.fields, stash_ids: [link] };
  return {
    scene: detailsOf(fields, candidate.drafts, file, settings),
    log: { file, ...decision },
    trailer: trailerAmong(fields) ?? nfo?.trailer,
  };
}

export const fromNfo = (
  file: FileDetails,
  nfo: Nfo,
  settings: SettingsForFiling,
): FilingDetails => ({
  scene: detailsOf(nfo.fields, nfo.drafts, file, settings),
  log: { file, reason: 'It was read from its NFO file.', candidates: [] },
  trailer: nfo.trailer,
  isFromNfo: true,
});

/** Without the tags and genders that the user excludes. */
function detailsOf(
  fields: Fields,
  drafts: readonly Draft[],
  file: FileDetails,
  settings: SettingsForFiling,
): SceneDetails {
  const policy = new MergePolicy(settings, [], []);
  const refsOf = (name: string): Ref[] =>
    itemsOf(fields[name])
      .filter(isRef)
      .filter((ref) => !policy.excludes(fieldOf('scene', name), ref));
  const draftOf = (kind: Kind, { name, link }: Ref): Fields =>
    drafts.find(
      (each) =>
        each.kind === kind &&
        each.ref.link?.id === link?.id &&
        foldText(each.ref.name) === foldText(name),
    )?.fields ?? {};
  const studioChainOf = (studio: Value | undefined, below: string[] = []): string[] =>
    isRef(studio) && !below.includes(studio.name)
      ? studioChainOf(draftOf('studio', studio).parent, [...below, studio.name])
      : below;

  return sceneWith({
    title: textOf(fields.title),
    code: textOf(fields.code),
    details: textOf(fields.details),
    director: textOf(fields.director),
    date: textOf(fields.date) || undefined,
    urls: textsOf(fields.urls),
    rating100: typeof fields.rating === 'number' ? fields.rating : undefined,
    organized: settings.identify.mark_organized,
    links: linksOf(fields),
    studios: studioChainOf(fields.studio),
    performers: refsOf('performers').map((ref) => {
      const { name, disambiguation, gender } = ref;
      const { image } = draftOf('performer', ref);
      return {
        name,
        disambiguation,
        gender,
        tags: [],
        picture: isPicture(image) ? image : undefined,
      };
    }),
    tags: refsOf('tags').map(({ name }) => name),
    groups: refsOf('groups').map(({ name, position }) => ({ name, position })),
    cover: isPicture(fields.cover) ? fields.cover : undefined,
    files: [file],
  });
}
