import { Downloader, imageTypeOf, type Image } from '../../lib/http/download.ts';
import { isRemoteError } from '../../lib/http/errors.ts';
import type { Picture } from '../../model/values.ts';
import type { ReadOnlyStash } from '../../servers/stash/read-only.ts';

/** Fetches a record's pictures, from Stash or from a source's address. */
export class RecordPictures {
  private readonly downloader: Downloader;

  constructor(private readonly stash: ReadOnlyStash) {
    this.downloader = new Downloader(stash.timeout);
  }

  /** Null for a placeholder, a login page, or a picture that is gone. An outage is an error. */
  async fetch({ url }: Picture): Promise<Image | null> {
    try {
      const image = url.startsWith('/')
        ? await this.fromStash(url)
        : await this.downloader.picture(url);
      // Stash's placeholder for a cover is an SVG, and no media server shows one anyway.
      return image?.type === 'image/svg+xml' ? null : image;
    } catch (error) {
      if (isRemoteError(error, 'refused')) return null;
      throw error;
    }
  }

  /** The first that is a real picture. */
  async first(pictures: readonly Picture[]): Promise<Image | null> {
    for (const picture of pictures) {
      const image = await this.fetch(picture);
      if (image) return image;
    }
    return null;
  }

  private async fromStash(path: string): Promise<Image | null> {
    const bytes = await this.stash.download(path);
    const type = imageTypeOf(bytes);
    return type ? { type, bytes } : null;
  }
}
