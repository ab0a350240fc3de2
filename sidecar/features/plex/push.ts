import PQueue from 'p-queue';
import { isRemoteError, RemoteError } from '../../lib/http/errors.ts';
import { chunks } from '../../model/collections.ts';
import { InputError } from '../../model/errors.ts';
import type { Problem, Progress } from '../../model/run.ts';
import type { StashScene } from '../../model/scene.ts';
import type { ReadOnlyStash } from '../../servers/stash/read-only.ts';
import { readScenes } from '../../servers/stash/scene-details.ts';
import { pointsOf } from '../../shared/record/record.ts';
import { nameOf } from '../../shared/record/title.ts';
import type { Memory } from '../../store/memory.ts';
import { markEditedScenesDue } from './edits.ts';
import { carriedOver, ItemPush, type WantedValues } from './item-push.ts';
import { guidOf, identifierOf, keyOfGuid, sceneIdOf } from './keys.ts';
import { MetadataBuilder, fingerprintOf, type PlexMetadata } from './metadata.ts';
import { Misses } from './misses.ts';
import { versionOf } from './picture-names.ts';
import { PlexPushState, type AgreedValues, type Due } from './push-state.ts';
import { PlexServer, type Item } from './server.ts';
import type { Settings } from './settings.ts';

export interface PushContext {
  readonly instance?: string;
  readonly settings: Settings;
  readonly stash: ReadOnlyStash;
  readonly memory: Memory;
  readonly signal: AbortSignal;
  progress(progress: Progress): void;
  report(problem: Problem): void;
  count(name: string, by?: number): void;
}

/** What Plex holds of a scene, once it has been pushed. */
export interface PushedScene {
  scene: StashScene;
  items: { id: string; rating?: number; isRatedAnew: boolean }[];
}

const PAGE_SIZE = 100;
const CONCURRENCY = 4;
/** Beyond this many scenes, listing Plex's libraries takes fewer requests than asking for each. */
const MOST_LOOKED_UP = 200;

export const canPush = ({ plex }: Settings): boolean =>
  plex.enabled && plex.url !== undefined && plex.token !== '';

export function plexServerOf(settings: Settings): PlexServer {
  const { url, token } = settings.plex;
  if (url && canPush(settings)) return new PlexServer(url, token, settings.request_timeout * 1000);
  throw new InputError(
    'A push to Plex needs the settings `plex.enabled`, `plex.url` and `plex.token`.',
  );
}

/** Whether these very settings have been pushed to every item. */
export const isPushedWith = ({ publish, plex }: Settings, memory: Memory): boolean =>
  memory.get('pushed-with') === stampOf({ publish, plex });

const stampOf = ({ publish, plex }: Pick<Settings, 'publish' | 'plex'>): string =>
  versionOf(JSON.stringify([publish, { ...plex, token: undefined }]));

/** One push to Plex: of every item, or only of the scenes that are due. */
export class Push {
  private readonly plex: PlexServer;
  private readonly identifier: string;
  private readonly builder: MetadataBuilder;
  private readonly pushState: PlexPushState;
  private readonly misses: Misses;
  /** The scenes that are due, until this push has dealt with them. */
  private due = new Map<string, Due>();

  constructor(private readonly context: PushContext) {
    const { settings, stash, memory } = context;
    this.plex = plexServerOf(settings);
    this.identifier = identifierOf(context.instance);
    this.builder = new MetadataBuilder(stash, memory, () => settings.publish);
    this.pushState = new PlexPushState(memory);
    this.misses = new Misses(memory);
  }

  /** Pushes, and yields what Plex holds of each scene, a page at a time. */
  async *run(scope: 'all' | 'due'): AsyncGenerator<PushedScene[]> {
    const { stash, memory, settings, signal } = this.context;
    const isFull = scope === 'all' || !isPushedWith(settings, memory);
    this.due = this.pushState.due();
    try {
      await markEditedScenesDue(stash, memory);
      this.due = isFull ? this.pushState.due() : this.pushState.ready();
      const items = await this.findItems(isFull);
      const others = isFull ? [...items.keys(), ...this.pushState.pushedIds()] : [];
      const ids = [...new Set([...this.due.keys(), ...others])];
      let done = 0;
      for (const page of chunks(ids, PAGE_SIZE)) {
        this.context.progress({ label: 'Updating Plex', done, total: ids.length });
        yield await this.pushPage(page, items);
        signal.throwIfAborted();
        done += page.length;
      }
      if (isFull) memory.set({ 'pushed-with': stampOf(settings) });
    } catch (error) {
      if (error instanceof RemoteError) await this.failRest(error);
      throw error;
    }
  }

  /** By scene id. */
  private async findItems(isFull: boolean): Promise<Map<string, Item[]>> {
    const found = new Map<string, Item[]>();
    const keys = [...this.due.keys()].flatMap((id) => this.builder.keys.last(id) ?? []);
    const isListed = isFull || keys.length > MOST_LOOKED_UP;
    for (const guid of isListed ? [undefined] : keys.map((key) => guidOf(this.identifier, key))) {
      for await (const page of this.plex.items(guid)) {
        this.context.signal.throwIfAborted();
        this.context.progress({ label: 'Reading Plex', done: found.size });
        for (const item of page) {
          const id = sceneIdOf(this.keyOf(item));
          if (id) found.set(id, [...(found.get(id) ?? []), item]);
        }
      }
    }
    return found;
  }

  private async pushPage(ids: string[], items: Map<string, Item[]>): Promise<PushedScene[]> {
    const scenes = await readScenes(this.context.stash, ids);
    const queue = new PQueue({ concurrency: CONCURRENCY });
    const pushedScenes: PushedScene[] = [];
    const faults: unknown[] = [];
    const tasks = ids.map((id) => async () => {
      if (faults.length > 0 || this.context.signal.aborted) return;
      try {
        const pushed = await this.pushScene(id, scenes.get(id), items.get(id) ?? []);
        if (pushed) pushedScenes.push(pushed);
        this.due.delete(id);
      } catch (error) {
        faults.push(error);
      }
    });
    await queue.addAll(tasks);
    if (faults.length > 0) throw faults[0];
    return pushedScenes;
  }

  /** Throws only the errors that would stop the other scenes too. */
  private async pushScene(
    id: string,
    scene: StashScene | undefined,
    listed: Item[],
  ): Promise<PushedScene | undefined> {
    const { pushState, context } = this;
    const items = listed.filter((item) => this.isOf(scene, item));
    const [first] = items;
    if (!scene || !first) {
      const wasPushed = pushState.isPushed(id);
      pushState.notePushed(id, false);
      pushState.succeed(id, this.due.get(id));
      return scene && wasPushed ? { scene, items: [] } : undefined;
    }
    context.count('items', items.length);
    const pairs = items.map((item) => ({ item, agreed: this.lastAgreed(id, item) }));
    try {
      const wanted = this.wantedOf(scene, await this.builder.metadataOf(scene));
      for (const { item, agreed } of pairs) {
        for (const file of item.files) this.misses.resolve(file);
        const count = (outcome: string): void => context.count(outcome);
        await new ItemPush(this.plex, this.builder.pictures, item, agreed, count).run(wanted);
      }
      pushState.succeed(id, this.due.get(id));
    } catch (error) {
      if (!(error instanceof RemoteError)) throw error;
      pushState.fail(new Map([[id, nameOf(scene)]]), error.message);
      this.due.delete(id);
      if (error.code === 'key-refused' || !(await this.isAnswering(first))) throw error;
      context.report({ severity: 'error', subject: nameOf(scene), message: error.message });
    } finally {
      for (const { item, agreed } of pairs) pushState.saveAgreed(item.id, agreed);
      pushState.notePushed(id, true);
    }
    return {
      scene,
      items: pairs.map(({ item, agreed }) => ({
        id: item.id,
        rating: item.rating,
        isRatedAnew: item.rating !== agreed.rating,
      })),
    };
  }

  /**
   * Whether Plex and Stash still answer. In an outage, every other item would fail too, each after
   * a long wait.
   */
  private isAnswering(item: Item): Promise<boolean> {
    return Promise.all([this.plex.details(item), this.context.stash.count('studio')]).then(
      () => true,
      (error: unknown) => isRemoteError(error, 'refused'),
    );
  }

  private isOf(scene: StashScene | undefined, item: Item): boolean {
    if (this.builder.keys.confirm(this.keyOf(item), scene)) return true;
    const message =
      'Stash no longer has the scene that this was matched to. Match it again in Plex.';
    this.context.report({ severity: 'warning', subject: item.title, message });
    return false;
  }

  /** An item that is new to the scene holds what the provider last served. */
  private lastAgreed(sceneId: string, item: Item): AgreedValues {
    const [key, known] = [this.keyOf(item), this.pushState.agreed(item.id)];
    const agreed =
      known?.key === key
        ? known
        : {
            key,
            fingerprint: this.pushState.served(sceneId),
            collections: [],
            ...(known && carriedOver(known, item)),
          };
    return this.due.get(sceneId)?.isUnserved ? { ...agreed, fingerprint: undefined } : agreed;
  }

  private wantedOf(scene: StashScene, metadata: PlexMetadata): WantedValues {
    const { plex, publish } = this.context.settings;
    return {
      fingerprint: fingerprintOf(metadata),
      rating: pointsOf(scene),
      sendsRating: publish.user_rating && !publish.omit.includes('rating') && !metadata.withheld,
      collections: plex.send_collections ? metadata.collections.map(({ name }) => name) : undefined,
      poster: plex.send_posters ? metadata.posters[0] : undefined,
    };
  }

  /**
   * After an outage, marks the remaining scenes as failed, so that they are retried like any other
   * failure.
   */
  private async failRest(error: RemoteError): Promise<void> {
    const ids = [...this.due.keys()];
    const named = ids.slice(0, 10 * PAGE_SIZE);
    const scenes = await readScenes(this.context.stash, named).catch(() => undefined);
    const names = ids.map((id): [string, string] => {
      const scene = scenes?.get(id);
      return [id, scene ? nameOf(scene) : (this.due.get(id)?.failure?.name ?? `Scene ${id}`)];
    });
    this.pushState.fail(new Map(names), error.message);
  }

  private keyOf({ guid }: Item): string {
    return keyOfGuid(this.identifier, guid) ?? '';
  }
}
