import type { TypedDocumentNode } from '@graphql-typed-document-node/core';
import { Kind, parse, type DocumentNode } from 'graphql';
import { isMutation } from '../lib/http/aliases.ts';
import { DEFAULT_OPTIONS, type GraphqlClient } from '../lib/http/client.ts';
import { InputError, messageOf } from '../model/errors.ts';
import { connectToStash } from '../servers/stash/connection.ts';
import * as gql from '../servers/stash/generated.ts';
import { Expiry } from './cache.ts';
import { Collection, CreatableCollection, type Context } from './collection.ts';
import { Job } from './job.ts';
import { GALLERY, GROUP, IMAGE, PERFORMER, SCENE, STUDIO, TAG, type Shapes } from './kinds.ts';
import { Hierarchy, NamedCollection } from './named.ts';

export interface StashClientOptions {
  /** Where you open Stash, such as `http://localhost:9999`. */
  url: string;
  /** From Settings > Security. A Stash without a login needs none. */
  apiKey?: string;
  /** How long to wait for each answer, in milliseconds; 30 seconds by default. */
  timeout?: number;
  /** How long the cache trusts an answer, in milliseconds; a minute by default. */
  cacheTime?: number;
}

const ADVICE = {
  address: 'Check that Stash is running, and that `url` is the address where you open it.',
  key: 'Pass the key under Settings > Security in Stash as `apiKey`.',
};

/** One Stash. Its writes go straight to Stash: Steward's history does not hold them. */
export class StashClient {
  readonly scenes: CreatableCollection<Shapes['scene']>;
  readonly galleries: CreatableCollection<Shapes['gallery']>;
  readonly images: Collection<Shapes['image']>;
  readonly performers: NamedCollection<Shapes['performer']>;
  readonly groups: NamedCollection<Shapes['group']>;
  readonly studios: Hierarchy<Shapes['studio']>;
  readonly tags: Hierarchy<Shapes['tag']>;
  readonly #graphql: GraphqlClient;
  readonly #expiries: Expiry[];

  constructor(options: StashClientOptions) {
    const { url, apiKey, timeout, cacheTime } = checked(options);
    const graphql = connectToStash(
      { url, apiKey, advice: ADVICE },
      { ...DEFAULT_OPTIONS, timeout },
    );
    this.#graphql = graphql;
    // Scenes, galleries and images mention the named kinds, but none of those mentions them.
    const expiry = new Expiry(cacheTime);
    const media: Context = { graphql, expiry, onWrite: () => expiry.expire() };
    const named: Context = { graphql, expiry: new Expiry(cacheTime), onWrite: () => this.expire() };
    this.#expiries = [media.expiry, named.expiry];

    this.scenes = new CreatableCollection(SCENE, media);
    this.galleries = new CreatableCollection(GALLERY, media);
    this.images = new Collection(IMAGE, media);
    this.performers = new NamedCollection(PERFORMER, named);
    this.groups = new NamedCollection(GROUP, named);
    this.studios = new Hierarchy(STUDIO, named, {
      parentsOf: (studio) => (studio.parent_studio ? [studio.parent_studio] : []),
      childrenOf: (studio) => studio.child_studios,
    });
    this.tags = new Hierarchy(TAG, named, {
      parentsOf: (tag) => tag.parents,
      childrenOf: (tag) => tag.children,
    });
  }

  /** Queues a scan; of the whole library, unless `paths` are given. */
  async scan(input: gql.ScanMetadataInput = {}): Promise<Job> {
    refuseEmpty('paths', input.paths);
    return this.#job(await this.#graphql.request(gql.StartScanDocument, { input }));
  }

  /** Queues the making of covers, phashes and so on; for every scene, unless `sceneIDs` are given. */
  async generate(input: gql.GenerateMetadataInput): Promise<Job> {
    if (!input.markerIDs?.length) refuseEmpty('sceneIDs', input.sceneIDs ?? input.markerIDs);
    return this.#job(await this.#graphql.request(gql.StartGenerateDocument, { input }));
  }

  /** Any one query or mutation, as text or as a typed document. */
  async request<Data = unknown, Variables extends object = Record<string, unknown>>(
    operation: string | TypedDocumentNode<Data, Variables>,
    variables?: NoInfer<Variables>,
  ): Promise<Data> {
    const document: TypedDocumentNode<Data, object> = documentOf(operation);
    try {
      return await this.#graphql.request(document, variables ?? {});
    } finally {
      if (isMutation(document)) this.expire();
    }
  }

  /** Makes the cache ask Stash again. Each entity keeps its object. */
  expire(): void {
    for (const expiry of this.#expiries) expiry.expire();
  }

  #job({ result: id }: { result: string }): Job {
    return new Job(id, this.#graphql, () => this.expire());
  }
}

/** No message repeats the address or the key, either of which may hold a secret. */
function checked(options: Partial<StashClientOptions> = {}): Required<StashClientOptions> {
  const { url = '', apiKey = '', timeout = DEFAULT_OPTIONS.timeout, cacheTime = 60_000 } = options;
  const address = URL.parse(url);
  if (!address || !/^https?:$/.test(address.protocol) || address.username || address.search)
    throw new InputError('`url` must be where you open Stash, such as http://localhost:9999.');
  if (!/^[!-~]*$/.test(apiKey.trim()))
    throw new InputError('`apiKey` must be a key, which has no spaces or line breaks.');
  if (!Number.isInteger(timeout) || timeout < 1 || timeout >= 2 ** 31)
    throw new InputError('`timeout` must be a whole number of milliseconds, above zero.');
  if (!(cacheTime >= 0)) throw new InputError('`cacheTime` must be a number of milliseconds.');
  return { url: address.origin + address.pathname, apiKey: apiKey.trim(), timeout, cacheTime };
}

/** Stash takes an empty list to mean the whole library. */
function refuseEmpty(name: string, list: readonly string[] | null | undefined): void {
  if (list?.length === 0)
    throw new InputError(`\`${name}\` is empty. Leave it out if you mean the whole library.`);
}

function documentOf(operation: string | DocumentNode): DocumentNode {
  let document: DocumentNode;
  try {
    document = typeof operation === 'string' ? parse(operation) : operation;
  } catch (error) {
    throw new InputError(`That is not GraphQL. ${messageOf(error)}`);
  }
  if (document.definitions.filter(({ kind }) => kind === Kind.OPERATION_DEFINITION).length !== 1)
    throw new InputError('A request must hold exactly one query or mutation.');
  return document;
}
