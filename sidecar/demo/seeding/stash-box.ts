import { randomUUID } from 'node:crypto';
import { print } from 'graphql';
import type { GraphqlClient } from '../../lib/http/client.ts';
import { isRemoteError } from '../../lib/http/errors.ts';
import { isPresent } from '../../model/collections.ts';
import type { LinkedKind } from '../../model/values.ts';
import { unknownFieldsIn } from '../../servers/stash-box/pruning.ts';
import { withOpenVariables } from '../../servers/stash/table.ts';
import * as gql from '../generated/stash-box.ts';
import { only, requestAll } from './batches.ts';
import { applyEdit, OPERATIONS, type Identified } from './stash-box-operations.ts';

type WithUrls<Input> = Omit<Input, 'urls'> & { urls?: string[] };

/** The API's own fields, but for URLs, which are plain text, and credits, which may be bare ids. */
export interface Details {
  scene: Omit<WithUrls<gql.SceneEditDetailsInput>, 'performers' | 'fingerprints'> & {
    performers?: (string | gql.PerformerAppearanceInput)[];
  };
  performer: WithUrls<gql.PerformerEditDetailsInput>;
  studio: WithUrls<gql.StudioEditDetailsInput>;
  tag: gql.TagEditDetailsInput;
}

export interface SeedFingerprint {
  algorithm: 'OSHASH' | 'PHASH';
  hash: string;
  /** In seconds. */
  duration: number;
  /** One unless stated. They come from other users than the key's. */
  submissions?: number;
  reports?: number;
}

type AnyDetails = Pick<Details['scene'], 'urls' | 'performers'> & Record<string, unknown>;

/** A scene cannot be created without these. */
const SCENE_DEFAULTS = { date: '2020-01-01', fingerprints: [] };

/** Fills a Stash-Box, real or not, through its public API. It needs an administrator's key. */
export class StashBoxSeeder {
  private readonly made = new Map<string, LinkedKind>();
  private readonly voters: string[] = [];
  private site?: Promise<string>;

  constructor(private readonly client: GraphqlClient) {}

  /** The new entity's id. It has no history. */
  async create<K extends LinkedKind>(kind: K, details: Details[K]): Promise<string> {
    return only(await this.createMany(kind, [details]));
  }

  async createMany<K extends LinkedKind>(kind: K, each: Details[K][]): Promise<string[]> {
    const defaults = kind === 'scene' ? SCENE_DEFAULTS : {};
    const inputs = await Promise.all(
      each.map(async (details) => ({ input: { ...defaults, ...(await this.toInput(details)) } })),
    );
    const replies = await requestAll(
      this.client,
      withOpenVariables(OPERATIONS[kind].create),
      inputs,
    );
    const ids = replies.map(({ result }) => result?.id).filter(isPresent);
    for (const id of ids) this.made.set(id, kind);
    return ids;
  }

  /** Changes the given fields by an applied edit, and gives that edit's id. */
  async edit<K extends LinkedKind>(
    kind: K,
    id: string,
    changes: Details[K],
    comment?: string,
  ): Promise<string> {
    const details = await this.restated(kind, id, changes);
    return this.submit(kind, { id, operation: 'MODIFY', comment }, details);
  }

  async merge(
    kind: LinkedKind,
    sources: string[],
    into: string,
    comment?: string,
  ): Promise<string> {
    const edit = { id: into, operation: 'MERGE', merge_source_ids: sources, comment } as const;
    const editId = await this.submit(kind, edit, await this.restated(kind, into, {}));
    for (const id of sources) this.made.delete(id);
    return editId;
  }

  /** By an edit: the entity stays, marked as deleted. */
  destroy(kind: LinkedKind, id: string, comment?: string): Promise<string> {
    this.made.delete(id);
    return this.submit(kind, { id, operation: 'DESTROY', comment });
  }

  /** Changes fields directly, which neither history nor the edit feed shows. */
  async overwrite<K extends LinkedKind>(kind: K, id: string, changes: Details[K]): Promise<void> {
    const input = { id, ...(await this.restated(kind, id, changes)) };
    await this.client.request(withOpenVariables(OPERATIONS[kind].overwrite), { input });
  }

  /** Removes an entity without a trace, so that its id is unknown. */
  async erase(kind: LinkedKind, id: string): Promise<void> {
    await this.client.request(withOpenVariables(OPERATIONS[kind].erase), { id });
    this.made.delete(id);
  }

  /** Uploads a picture, and gives the id for `image_ids`. */
  async image(bytes: Buffer): Promise<string> {
    const body = new FormData();
    const operation = { query: print(gql.SeedImageDocument), variables: { file: null } };
    body.set('operations', JSON.stringify(operation));
    body.set('map', JSON.stringify({ file: ['variables.file'] }));
    body.set('file', new Blob([new Uint8Array(bytes)]), 'picture');
    const { url, apiKey } = this.client.server;
    const response = await fetch(url, { method: 'POST', headers: { ApiKey: apiKey }, body });
    const reply = (await response.json()) as { data?: gql.SeedImageMutation };
    if (!reply.data?.result) throw new Error(`The upload failed: ${JSON.stringify(reply)}`);
    return reply.data.result.id;
  }

  fingerprint(sceneId: string, fingerprint: SeedFingerprint): Promise<void> {
    return this.fingerprints([{ sceneId, ...fingerprint }]);
  }

  async fingerprints(each: (SeedFingerprint & { sceneId: string })[]): Promise<void> {
    const votes: gql.SeedVoteMutationVariables[] = [];
    for (const { sceneId, submissions = 1, reports = 0, algorithm, hash, duration } of each) {
      const users = await this.users(submissions + reports);
      const sides = { VALID: users.slice(0, submissions), INVALID: users.slice(submissions) };
      for (const vote of ['VALID', 'INVALID'] as const) {
        const fingerprint = {
          algorithm,
          hash,
          duration: Math.round(duration),
          user_ids: sides[vote],
        };
        if (sides[vote].length > 0) votes.push({ input: { scene_id: sceneId, fingerprint, vote } });
      }
    }
    await requestAll(this.client, gql.SeedVoteDocument, votes);
  }

  /** Deletes what this seeder created, which frees the names for the next one. */
  async clear(): Promise<void> {
    for (const [id, kind] of [...this.made].reverse()) {
      // A deleted studio would keep its aliases, and no other could have them.
      if (kind === 'studio') await this.overwrite(kind, id, { aliases: [] });
      await this.destroy(kind, id);
    }
  }

  private async submit(kind: LinkedKind, edit: gql.EditInput, details?: object): Promise<string> {
    const document = withOpenVariables(OPERATIONS[kind].edit);
    // As Stash-Box's own form does: a merged performer's scenes keep the old name as their credit.
    const options = kind === 'performer' ? { set_merge_aliases: true } : undefined;
    const { id } = (await this.client.request(document, { input: { edit, details, options } }))
      .result;
    await this.client.request(applyEdit('applyEdit'), { id }).catch((error: unknown) => {
      if (!isRemoteError(error, 'refused') || unknownFieldsIn(error).length === 0) throw error;
      return this.client.request(applyEdit('approveEdit'), { id });
    });
    return id;
  }

  /** Some edits clear what they do not state, so state everything. */
  private async restated(kind: LinkedKind, id: string, changes: AnyDetails): Promise<object> {
    const { result } = await this.client.request(withOpenVariables(OPERATIONS[kind].read), { id });
    const { urls, images, tags, studio, parent, credits, ...plain } = only(result ? [result] : []);
    const idsOf = (items?: Identified[]): string[] | undefined => items?.map((item) => item.id);
    return this.toInput({
      ...plain,
      urls: urls?.map(({ url }) => url),
      image_ids: idsOf(images),
      tag_ids: idsOf(tags),
      studio_id: studio?.id,
      parent_id: parent?.id,
      performers: credits?.map(({ as, performer }) => ({ performer_id: performer.id, as })),
      ...changes,
    });
  }

  private async toInput({ urls, performers, ...rest }: AnyDetails): Promise<object> {
    const site = urls?.length ? await (this.site ??= this.createSite()) : undefined;
    return {
      ...rest,
      urls: urls?.map((url) => ({ url, site_id: site })),
      performers: performers?.map((each) =>
        typeof each === 'string' ? { performer_id: each } : each,
      ),
    };
  }

  private async createSite(): Promise<string> {
    const { result } = await this.client.request(gql.SeedSiteDocument, {
      input: { name: `Site ${randomUUID()}`, valid_types: ['SCENE', 'PERFORMER', 'STUDIO'] },
    });
    return result?.id ?? '';
  }

  private async users(count: number): Promise<string[]> {
    while (this.voters.length < count) {
      const name = `voter-${randomUUID().slice(0, 8)}`;
      const { result } = await this.client.request(gql.SeedUserDocument, {
        input: { name, email: `${name}@example.com`, password: randomUUID(), roles: ['READ'] },
      });
      this.voters.push(result?.id ?? '');
    }
    return this.voters.slice(0, count);
  }
}
