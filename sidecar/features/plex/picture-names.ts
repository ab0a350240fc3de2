import { z } from 'zod';
import { digestOf } from '../../changes/library/pictures.ts';
import type { Image } from '../../lib/http/download.ts';
import { picturePath } from '../../model/entity.ts';
import type { Picture } from '../../model/values.ts';
import type { RecordPictures } from '../../shared/record/pictures.ts';
import type { Memory } from '../../store/memory.ts';

/** What a picture's address held when it was last fetched: null for no real picture. */
const Seen = z
  .object({ url: z.string(), version: z.string().nullable() })
  .optional()
  .catch(undefined);

/**
 * Stash's timestamps are in whole seconds, so within this time a second change may get the same
 * one.
 */
export const SETTLING_TIME = 2000;

export const versionOf = (content: Buffer | string): string => digestOf(content).slice(0, 16);

/** Names such as `scene-12-<version>`, which change with the picture and with nothing else. */
export class PictureNames {
  constructor(
    private readonly pictures: RecordPictures,
    private readonly memory: Memory,
  ) {}

  /** Undefined for a placeholder, or a picture that is gone. */
  async nameOf({ url }: Picture): Promise<string | undefined> {
    const [, kind, id, time] = /^\/(\w+)\/(\d+)\/\w+\?t=(\d+)/.exec(url) ?? [];
    const subject = `${kind}-${id}`;
    // A gallery's pictures are files that Stash has checked, and may be many and large.
    if (kind === 'image') return `${subject}-${versionOf(url)}`;
    let seen = Seen.parse(this.memory.get(`picture:${subject}`));
    if (seen?.url !== url) {
      const isOldEnough = Date.now() - Number(time) * 1000 > SETTLING_TIME;
      const image = await this.pictures.fetch({ url });
      seen = { url, version: image && versionOf(image.bytes) };
      if (isOldEnough) this.memory.set({ [`picture:${subject}`]: seen });
    }
    return seen.version ? `${subject}-${seen.version}` : undefined;
  }

  /** Null once the picture has changed or gone. */
  async fetch(name: string): Promise<Image | null> {
    const [kind, id = '', version] = name.split('-');
    if (kind === 'image') return this.pictures.fetch({ url: `/image/${id}/image` });
    if (kind !== 'scene' && kind !== 'performer') return null;
    const image = await this.pictures.fetch({ url: picturePath(kind, id) });
    if (image && versionOf(image.bytes) === version) return image;
    // The remembered version may be wrong, so forget it and fetch the picture again next time.
    this.memory.set({ [`picture:${kind}-${id}`]: undefined });
    return null;
  }
}
