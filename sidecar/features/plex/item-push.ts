import { RemoteError } from '../../lib/http/errors.ts';
import { foldText } from '../../model/compare.ts';
import { versionOf, type PictureNames } from './picture-names.ts';
import type { AgreedValues } from './push-state.ts';
import type { Item, ItemDetails, PlexServer } from './server.ts';

/** The values that an item in Plex should have. A part that is absent is not sent. */
export interface WantedValues {
  fingerprint: string;
  /**
   * Stash's rating. It is needed even when it is not sent, to record that Plex has the same one.
   */
  rating: number | undefined;
  sendsRating: boolean;
  collections?: string[];
  poster?: string;
}

export type Outcome = 'refreshed' | 'ratings' | 'collections' | 'posters' | 'spared';

/**
 * The values that Steward sent to an item before it was matched to another scene. They may be
 * replaced, since the user did not set them.
 */
export function carriedOver(before: AgreedValues, item: Item): Partial<AgreedValues> {
  const rating = item.rating === before.sentRating ? item.rating : undefined;
  return {
    rating,
    sentRating: rating,
    leftovers: [...before.collections, ...(before.leftovers ?? [])],
    poster: before.poster && { version: before.poster.version },
  };
}

/**
 * Brings one item up to date. A value is replaced only if nobody has changed it in Plex since the
 * last push. `agreed` is updated after each step, so that a retry repeats nothing.
 */
export class ItemPush {
  private read?: Promise<ItemDetails>;

  constructor(
    private readonly plex: PlexServer,
    private readonly pictures: PictureNames,
    private readonly item: Item,
    private readonly agreed: AgreedValues,
    private readonly count: (outcome: Outcome) => void,
  ) {}

  async run(wanted: WantedValues): Promise<void> {
    await this.refresh(wanted.fingerprint);
    await this.sendRating(wanted);
    if (wanted.collections) await this.sendCollections(wanted.collections);
    if (wanted.poster) await this.sendPoster(wanted.poster);
  }

  private async refresh(fingerprint: string): Promise<void> {
    if (this.agreed.fingerprint === fingerprint) return;
    await this.plex.refresh(this.item);
    this.agreed.fingerprint = fingerprint;
    this.count('refreshed');
  }

  /** The listing may be minutes old, and cuts lists short. */
  private details(): Promise<ItemDetails> {
    return (this.read ??= this.plex.details(this.item));
  }

  private async sendRating({ rating, sendsRating }: WantedValues): Promise<void> {
    const { item, agreed } = this;
    if (item.rating === rating) agreed.rating = rating;
    if (!sendsRating || agreed.rating === rating) return;
    if (item.rating === agreed.rating) item.rating = (await this.details()).rating;
    if (item.rating !== agreed.rating) {
      this.count('spared');
      return;
    }
    await this.plex.rate(item, rating);
    item.rating = agreed.rating = agreed.sentRating = rating;
    this.count('ratings');
  }

  private async sendCollections(wanted: string[]): Promise<void> {
    const { plex, item, agreed } = this;
    const gained = without(wanted, agreed.collections);
    const lost = without([...agreed.collections, ...(agreed.leftovers ?? [])], wanted);
    if (gained.length + lost.length === 0) return;
    const { collections } = await this.details();
    const kept = without(collections, lost);
    const [removed, added] = [without(collections, kept), without(gained, kept)];
    if (removed.length > 0) await plex.removeCollections(item, removed);
    if (added.length > 0) await plex.addCollections(item, [...kept, ...added]);
    agreed.collections = wanted;
    agreed.leftovers = undefined;
    if (removed.length + added.length > 0) this.count('collections');
  }

  private async sendPoster(name: string): Promise<void> {
    const { plex, agreed } = this;
    if (agreed.poster?.name === name) return;
    const image = await this.pictures.fetch(name);
    if (!image)
      throw new RemoteError('refused', 'The poster changed in Stash while it was being sent.');
    const { poster } = await this.details();
    const shown = poster && (await plex.download(poster.path));
    const [held, version] = [shown && versionOf(shown), versionOf(image.bytes)];
    if (held === version) {
      agreed.poster = { name, version };
    } else if (poster?.isLocked && (!held || held !== agreed.poster?.version)) {
      agreed.poster = { name, version: agreed.poster?.version ?? version };
      this.count('spared');
    } else {
      await plex.uploadPoster(this.item, image);
      agreed.poster = { name, version };
      this.count('posters');
    }
  }
}

/** Plex takes two names that differ in case for one collection. */
const without = (names: readonly string[], others: readonly string[]): string[] =>
  names.filter((name) => !others.some((other) => foldText(other) === foldText(name)));
