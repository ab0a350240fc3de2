import type { TypedDocumentNode } from '@graphql-typed-document-node/core';
import {
  GraphqlClient,
  type Answer,
  type ClientOptions,
  type RequestQueue,
} from '../../lib/http/client.ts';
import { isRemoteError, type RemoteError } from '../../lib/http/errors.ts';
import { readFrom, type PagedList } from '../../lib/http/paging.ts';
import { keyRefused } from '../../lib/http/server.ts';
import { yieldToOtherWork } from '../../lib/system/pause.ts';
import { isPresent, zip } from '../../model/collections.ts';
import type { Draft, EditNote } from '../../model/statement.ts';
import type { Fields, LinkedKind } from '../../model/values.ts';
import type { EndpointAccess } from '../stash/system.ts';
import { Batcher } from './batcher.ts';
import * as gql from './generated.ts';
import { noteOf, replay, type Edit, type History } from './history.ts';
import { prune } from './pruning.ts';
import { draftsOf, fieldsOf, withoutDeleted, type Records } from './records.ts';

/**
 * An entity as the Stash-Box has it. The lists of a deleted one are empty, so never compare them.
 */
export interface Upstream extends Partial<History> {
  id: string;
  deleted: boolean;
  mergedInto?: string;
  fields: Fields;
  drafts: Draft[];
}

export type Lookup =
  | { status: 'found'; upstream: Upstream }
  | { status: 'unknown' }
  | { status: 'failed'; error: RemoteError };

export interface Candidate extends Upstream {
  duration?: number;
  fingerprints: gql.CandidateFragment['fingerprints'];
}

export interface FeedEntry {
  id: string;
  closed: string;
  kind: LinkedKind;
  /** The entity that was edited, and those that were merged into it. */
  touched: string[];
  /** Those of them that no longer exist. */
  removed: string[];
}

export interface FeedPage {
  entries: FeedEntry[];
  isLast: boolean;
}

type FeedRow = gql.EditFeedQuery['result']['edits'][number];

interface Found {
  result:
    | (Records['scene'] & Records['studio'] & { edits?: Edit[]; merged_into_id?: string | null })
    | null;
  history?: { edits: Edit[] };
}

const FINGERPRINT_GROUPS = 40;
const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i;
const HISTORY_FIELDS = [{ name: 'edits' }, { name: 'queryEdits' }];

const FEED: PagedList<gql.EditFeedQuery, gql.EditFeedQueryVariables, FeedRow | null> = {
  document: gql.EditFeedDocument,
  // The rows are small, so a sync with few new edits needs only one request.
  sizing: { first: 100, most: 100 },
  variablesFor: (page, perPage) => ({ page, perPage }),
  // A server that accepts the query without supporting it returns nothing, or rows of nulls.
  itemsIn: ({ result }) => (result as Partial<typeof result> | null)?.edits ?? [null],
};

const FIND: Record<LinkedKind, TypedDocumentNode<Found, { id: string; deep: boolean }>> = {
  scene: gql.FindSceneDocument,
  performer: gql.FindPerformerDocument,
  studio: gql.FindStudioDocument,
  tag: gql.FindTagDocument,
};

/** One Stash-Box endpoint, in the model's terms. */
export class StashBox {
  readonly name: string;
  readonly endpoint: string;
  readonly graphql: GraphqlClient;
  readonly batcher: Batcher;

  constructor(access: EndpointAccess, options?: ClientOptions, queue?: RequestQueue) {
    const {
      name,
      endpoint,
      apiKey,
      where = 'under Settings > Metadata Providers in Stash',
    } = access;
    const advice = { address: `Check its address ${where}.`, key: `Enter a valid key ${where}.` };
    this.name = name;
    this.endpoint = endpoint;
    this.graphql = new GraphqlClient({ name, url: endpoint, apiKey, advice }, options, queue);
    this.batcher = new Batcher(this.graphql);
  }

  /** The name of the account that the key belongs to. */
  async account(): Promise<string> {
    const { me } = await this.graphql.request(gql.MeDocument, {});
    if (!me) throw keyRefused(this.graphql.server);
    return me.name;
  }

  /** `deep` adds each entity's history, where the endpoint has it, and drafts of its relations. */
  async find(
    kind: LinkedKind,
    ids: readonly string[],
    deep: boolean,
  ): Promise<Map<string, Lookup>> {
    const unique = [...new Set(ids)];
    const answers = await this.batcher.each(
      FIND[kind],
      // With a malformed id, the history query would make the whole request fail.
      unique.map((id) => ({ id, deep: deep && UUID.test(id) })),
    );
    const withoutHistory = answers.filter(failsOnHistory).length;
    const readable = answers.filter(({ data, error }) => data.result ?? error).length;
    if (withoutHistory > 0 && withoutHistory === readable) {
      if (this.batcher.leaveOut(FIND[kind], HISTORY_FIELDS)) return this.find(kind, ids, deep);
    }
    const lookups = new Map<string, Lookup>();
    for (const [id, answer] of zip(unique, answers)) {
      lookups.set(
        id,
        this.toLookup(kind, id, await this.retryWithoutNullFields(kind, { id, deep }, answer)),
      );
      await yieldToOtherWork();
    }
    return lookups;
  }

  /** Applied edits from a position on, newest first; undefined where the endpoint has no such feed. */
  async feed(offset = 0): Promise<FeedPage | undefined> {
    try {
      const { items, isLast } = await readFrom(this.graphql, FEED, offset);
      return items.every(isPresent) ? { entries: items.map(toFeedEntry), isLast } : undefined;
    } catch (error) {
      if (isRemoteError(error, 'refused')) return undefined;
      throw error;
    }
  }

  /** What each deleted entity was merged into, where an edit says so. */
  async merges(
    kind: LinkedKind,
    ids: string[],
  ): Promise<Map<string, { into: string; note: EditNote }>> {
    const type = kind.toUpperCase() as gql.TargetTypeEnum;
    const answers = await this.batcher
      .each(
        gql.FindMergesDocument,
        ids.map((id) => ({ type, id })),
      )
      .catch((error: unknown) => {
        if (!isRemoteError(error, 'refused')) throw error;
      });
    const merges = new Map<string, { into: string; note: EditNote }>();
    for (const [id, { data }] of answers ? zip(ids, answers) : []) {
      const edit = data.result?.edits.find((each) =>
        each.merge_sources.some((source) => source.id === id),
      );
      if (edit?.target) merges.set(id, { into: edit.target.id, note: noteOf(edit, this.endpoint) });
    }
    return merges;
  }

  /** For each group of fingerprints, the scenes that have one of them. Unranked. */
  async findByFingerprints(groups: gql.FingerprintQueryInput[][]): Promise<Candidate[][]> {
    const found = await this.batcher.list(
      gql.FindByFingerprintsDocument,
      groups,
      FINGERPRINT_GROUPS,
      (part) => ({ groups: part }),
    );
    return found.map((scenes) => scenes.map((scene) => this.toCandidate(scene)));
  }

  toCandidate(scene: gql.CandidateFragment): Candidate {
    const { id, duration, fingerprints } = scene;
    const upstream = this.toUpstream('scene', id, { result: scene });
    return { ...upstream, duration: duration ?? undefined, fingerprints };
  }

  /** A null in a non-null field makes the whole entity null. This asks again without that field. */
  private async retryWithoutNullFields(
    kind: LinkedKind,
    variables: { id: string; deep: boolean },
    answer: Answer<Found>,
    document = this.batcher.known(FIND[kind]),
  ): Promise<Answer<Found>> {
    const nullFields = (answer.error?.details.complaints ?? []).flatMap(({ message, path = [] }) =>
      /\bnull\b/i.test(message) && isPresent(path[1]) ? [{ name: fieldNameOf(path[1]) }] : [],
    );
    const smaller = nullFields.length > 0 && prune(document, nullFields);
    if (!smaller || JSON.stringify(smaller) === JSON.stringify(document)) return answer;
    const [again = answer] = await this.graphql.requestEach(smaller, [variables]);
    return this.retryWithoutNullFields(kind, variables, again, smaller);
  }

  private toLookup(kind: LinkedKind, id: string, { data, error }: Answer<Found>): Lookup {
    // The entity is unknown only if the result is null without an error, or the id is malformed.
    if (!data.result && (!error || !UUID.test(id))) return { status: 'unknown' };
    if (error) return { status: 'failed', error };
    return { status: 'found', upstream: this.toUpstream(kind, id, data) };
  }

  private toUpstream(kind: LinkedKind, id: string, { result, history }: Found): Upstream {
    const record = withoutDeleted(result ?? {});
    const edits = history?.edits ?? record.edits;
    return {
      id,
      deleted: record.deleted ?? false,
      mergedInto: record.merged_into_id ?? undefined,
      fields: fieldsOf(kind, record, this.endpoint),
      drafts: draftsOf(record, this.endpoint),
      ...(edits && replay(kind, record, edits, this.endpoint)),
    };
  }
}

function failsOnHistory({ error }: Answer<Found>): boolean {
  const paths = (error?.details.complaints ?? []).map(({ path = [] }) => path.join('.'));
  return paths.length > 0 && paths.every((path) => ['history', 'result.edits'].includes(path));
}

/** `fullTags` in a reply is the field `tags`. */
const fieldNameOf = (key: string | number): string =>
  String(key).replace(/^full/, '').toLowerCase();

function toFeedEntry(edit: FeedRow): FeedEntry {
  const target = edit.target ? [edit.target.id] : [];
  const sources = edit.merge_sources.map((source) => source.id);
  return {
    id: edit.id,
    closed: edit.closed ?? new Date(0).toISOString(),
    kind: edit.target_type.toLowerCase() as LinkedKind,
    touched: [...target, ...sources],
    removed: edit.operation === 'DESTROY' ? target : sources,
  };
}
