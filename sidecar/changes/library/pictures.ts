import { createHash } from 'node:crypto';
import { fromDataUrl, type Downloader, type Image } from '../../lib/http/download.ts';
import { RemoteError } from '../../lib/http/errors.ts';
import { picturePath, type Entity } from '../../model/entity.ts';
import { isPicture } from '../../model/items.ts';
import { Picture, type Fields } from '../../model/values.ts';
import type { Stash } from '../../servers/stash/stash.ts';
import type { Memory } from '../../store/memory.ts';
import type { Store } from '../../store/store.ts';
import { PictureHasher } from './picture-hash.ts';

export const digestOf = (content: Buffer | string): string =>
  createHash('sha256').update(content).digest('hex');

const Hashes = Picture.omit({ url: true }).catch({});

/** Pictures by their content, wherever they are: in Stash, at a source's address, or in the journal. */
export class Pictures {
  private readonly likeness = new PictureHasher();
  /** By the digest of an address, or of the bytes. */
  private readonly known: Memory;

  constructor(
    private readonly stash: Stash,
    private readonly store: Store,
    private readonly downloader: Downloader,
  ) {
    this.known = store.memory('pictures');
  }

  /** An entity's picture with its hashes, or null if it has none. */
  async describeOwn(entity: Entity): Promise<Picture | null> {
    const image = await this.stash.picture(entity);
    return image && { url: picturePath(entity.kind, entity.id), ...(await this.hashesOf(image)) };
  }

  /** A source's picture with its hashes, as far as they can be had: it may be gone by now. */
  async describe(picture: Picture): Promise<Picture> {
    const key = digestOf(picture.url);
    const described = { ...picture, ...Hashes.parse(this.known.get(key)) };
    if (described.likeness) return described;
    const image = await this.bytesOf(picture);
    if (image instanceof RemoteError) return described;
    const hashes = await this.hashesOf(image);
    this.known.set({ [key]: hashes });
    return { ...picture, ...hashes };
  }

  /**
   * Moves each picture that is a data URL into the store, and leaves a `stored:` URL in its place.
   * A data URL is far too large to copy into every claim and proposal.
   */
  interned<Holder extends { fields: Fields }>(holder: Holder): Holder {
    const { fields } = holder;
    const inline = Object.entries(fields).filter(
      ([, value]) => isPicture(value) && value.url.startsWith('data:'),
    );
    if (inline.length === 0) return holder;
    const stored = inline.map(([name, value]): [string, Picture | undefined] => {
      const image = fromDataUrl((value as Picture).url);
      if (!image) return [name, undefined];
      const digest = digestOf(image.bytes);
      this.store.journal.keepPicture(digest, image);
      return [name, { url: `stored:${digest}`, digest }];
    });
    return { ...holder, fields: { ...fields, ...Object.fromEntries(stored) } };
  }

  /** An entity's picture, exactly. With its bytes, for the journal to keep. */
  async readOwn(entity: Entity): Promise<{ picture: Picture; image: Image } | null> {
    const image = await this.stash.picture(entity);
    return (
      image && {
        image,
        picture: { url: picturePath(entity.kind, entity.id), digest: digestOf(image.bytes) },
      }
    );
  }

  /** The bytes to write for a picture: the journal's, if it has them. */
  async bytesOf(picture: Picture): Promise<Image | RemoteError> {
    const kept = picture.digest ? this.store.journal.picture(picture.digest) : undefined;
    if (!kept && picture.digest && /^(\/|stored:)/.test(picture.url))
      return new RemoteError('refused', 'The history no longer has this picture.');
    try {
      return kept ?? (await this.downloader.picture(picture.url));
    } catch (error) {
      if (error instanceof RemoteError) return error;
      throw error;
    }
  }

  private async hashesOf({ bytes }: Image): Promise<Omit<Picture, 'url'>> {
    const digest = digestOf(bytes);
    const known = Hashes.parse(this.known.get(digest));
    if (known.digest) return known;
    const hashes = { digest, likeness: await this.likeness.of(bytes) };
    this.known.set({ [digest]: hashes });
    return hashes;
  }
}
