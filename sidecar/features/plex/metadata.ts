import { isPresent } from '../../model/collections.ts';
import type { StashScene } from '../../model/scene.ts';
import type { Picture } from '../../model/values.ts';
import type { ReadOnlyStash } from '../../servers/stash/read-only.ts';
import { RecordPictures } from '../../shared/record/pictures.ts';
import { readRecord } from '../../shared/record/reading.ts';
import { toRecord, type PublishedRecord } from '../../shared/record/record.ts';
import type { PublishSettings } from '../../shared/record/settings.ts';
import { fileTitleOf } from '../../shared/record/title.ts';
import type { Memory } from '../../store/memory.ts';
import { SceneKeys } from './keys.ts';
import { PictureNames, versionOf } from './picture-names.ts';

/**
 * A published record as Plex gets it: with the fields that Plex requires, and the names of its
 * pictures.
 */
export interface PlexMetadata extends Omit<PublishedRecord, 'cast' | 'posters' | 'backgrounds'> {
  title: string;
  /** `YYYY-MM-DD`. */
  day?: string;
  /** In milliseconds. */
  duration?: number;
  cast: { name: string; picture?: string }[];
  posters: string[];
  backgrounds: string[];
}

/** Changes whenever Plex has something new to fetch. */
export const fingerprintOf = ({ userRating, ...metadata }: PlexMetadata): string =>
  versionOf(JSON.stringify(metadata));

/** Builds a scene's metadata for Plex. Both the provider and a push use it. */
export class MetadataBuilder {
  readonly keys: SceneKeys;
  readonly pictures: PictureNames;

  constructor(
    readonly stash: ReadOnlyStash,
    memory: Memory,
    private readonly settings: () => PublishSettings,
  ) {
    this.keys = new SceneKeys(memory);
    this.pictures = new PictureNames(new RecordPictures(stash), memory);
  }

  /** The metadata without pictures, which needs no request. */
  outlineOf(scene: StashScene): PlexMetadata {
    return this.outline(scene, toRecord(scene, this.settings()));
  }

  async metadataOf(scene: StashScene): Promise<PlexMetadata> {
    const record = await readRecord(this.stash, scene, this.settings());
    const namesOf = async (pictures: Picture[]): Promise<string[]> =>
      (await Promise.all(pictures.map((each) => this.pictures.nameOf(each)))).filter(isPresent);
    const [posters, backgrounds, cast] = await Promise.all([
      namesOf(record.posters),
      namesOf(record.backgrounds),
      Promise.all(
        record.cast.map(async ({ name, picture }) => ({
          name,
          picture: picture && (await this.pictures.nameOf(picture)),
        })),
      ),
    ]);
    return { ...this.outline(scene, record), posters, backgrounds, cast };
  }

  private outline(scene: StashScene, record: PublishedRecord): PlexMetadata {
    const seconds = scene.files[0]?.duration;
    // Plex requires a whole date. A scene without a date gets the day on which it was added to
    // Stash.
    const day = record.date ? `${record.date}-01-01` : scene.createdAt;
    return {
      ...record,
      title: record.title ?? (fileTitleOf(scene) || `Scene ${scene.id}`),
      day: this.settings().omit.includes('date') ? undefined : day.slice(0, 10),
      duration: seconds ? Math.round(seconds * 1000) : undefined,
      cast: record.cast.map(({ name }) => ({ name })),
      posters: [],
      backgrounds: [],
    };
  }
}
