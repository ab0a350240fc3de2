import { setTimeout as sleep } from 'node:timers/promises';
import type { TypedDocumentNode } from '@graphql-typed-document-node/core';
import { print, stripIgnoredCharacters, type DocumentNode } from 'graphql';
import { ClientError, GraphQLClient } from 'graphql-request';
import PQueue from 'p-queue';
import { isRecord } from '../model/collections.ts';
import { isTooDense, TOO_DENSE } from '../model/sizes.ts';
import { isMutation, numberVariables, repeatOperation, splitReply } from './aliases.ts';
import { bodyWithin } from './body.ts';
import { isFault, RemoteError, type Complaint } from './errors.ts';
import { complaintsOf, faultOf, refused, tooLarge, unreachable, type Server } from './server.ts';

export interface ClientOptions {
  /** In milliseconds. */
  timeout: number;
  /** The first pause before a read is tried again, in milliseconds; it doubles. */
  backOff: number;
}

export const DEFAULT_OPTIONS: ClientOptions = { timeout: 30_000, backOff: 500 };

/** One item's part of an aliased batch. With an error, `data` is whatever still arrived. */
export type Answer<Data> =
  { data: Data; error?: undefined } | { data: Partial<Data>; error: RemoteError };

interface Reply {
  data: Record<string, unknown>;
  complaints: Complaint[];
}

/** In megabytes. A scraper's answer comes with its pictures inside. */
const LARGEST_REPLY = 128;
const RETRIES = 2;
const RATE_LIMIT_RETRIES = 6;
const LONGEST_RETRY_AFTER = 15 * 60_000;

export interface RequestQueue {
  add<Result>(request: () => Promise<Result>): Promise<Result>;
}

/** A queue that spaces requests evenly, as Stash does. Without a rate, it only limits concurrency. */
export function requestQueue(perMinute?: number): PQueue {
  const rate = perMinute ? { interval: 60_000 / perMinute, intervalCap: 1, strict: true } : {};
  return new PQueue({ concurrency: 4, ...rate });
}

/** Typed operations against one server. Queries are retried; a mutation is never sent twice. */
export class GraphqlClient {
  private readonly client: GraphQLClient;
  private readonly texts = new WeakMap<DocumentNode, Map<number, string>>();
  private quietUntil = 0;

  constructor(
    readonly server: Server,
    readonly options: ClientOptions = DEFAULT_OPTIONS,
    private readonly queue: RequestQueue = requestQueue(),
  ) {
    this.client = new GraphQLClient(server.url, {
      headers: server.apiKey ? { ApiKey: server.apiKey } : {},
      errorPolicy: 'all',
      excludeOperationName: true,
      // Following a redirect would hand the key to whichever host it names.
      redirect: 'manual',
      fetch: fetchJson(server),
    });
  }

  async request<Data, Variables extends object>(
    document: TypedDocumentNode<Data, Variables>,
    variables: Variables,
  ): Promise<Data> {
    const reply = await this.send(this.textOf(document, 0), variables, isMutation(document));
    if (reply.complaints.length > 0) throw refused(this.server, reply.complaints);
    return reply.data as Data;
  }

  /** Runs an operation for each set of variables, in one request. Each succeeds or fails alone. */
  async requestEach<Data, Variables extends object>(
    document: TypedDocumentNode<Data, Variables>,
    each: readonly Variables[],
  ): Promise<Answer<Data>[]> {
    if (each.length === 0) return [];
    const text = this.textOf(document, each.length);
    const reply = await this.send(text, numberVariables(each), isMutation(document));
    const general = reply.complaints.filter(({ path }) => !path?.length);
    if (general.length > 0) throw refused(this.server, general);
    return splitReply(document, each.length, reply).map(({ data, complaints }) => {
      if (complaints.length === 0) return { data: data as Data };
      const error = refused(this.server, complaints);
      if (error.code === 'key-refused') throw error;
      return { data: data as Partial<Data>, error };
    });
  }

  /** A count of zero is the operation as it was written. */
  private textOf(document: DocumentNode, count: number): string {
    const byCount = this.texts.get(document) ?? new Map<number, string>();
    const text =
      byCount.get(count) ??
      stripIgnoredCharacters(print(count ? repeatOperation(document, count) : document));
    this.texts.set(document, byCount.set(count, text));
    return text;
  }

  private async send(text: string, variables: object, writes: boolean): Promise<Reply> {
    for (let attempt = 0; ; attempt += 1) {
      try {
        return await this.queue.add(() => this.post(text, variables));
      } catch (error) {
        const pause = this.options.backOff * 2 ** attempt;
        if (isFault(error, 'rate-limited')) {
          const wait = error.details.retryAfter ?? 4 * pause;
          if (attempt >= RATE_LIMIT_RETRIES || wait > LONGEST_RETRY_AFTER) throw error;
          this.quietUntil = Math.max(this.quietUntil, Date.now() + wait);
        } else if (!writes && attempt < RETRIES && isPassing(error)) {
          await sleep(pause);
        } else {
          throw error;
        }
      }
    }
  }

  private async post(text: string, variables: object): Promise<Reply> {
    while (Date.now() < this.quietUntil) await sleep(this.quietUntil - Date.now());
    const signal = AbortSignal.timeout(this.options.timeout);
    const response = await this.client
      .rawRequest({ query: text, variables, signal })
      .catch((error: unknown) => {
        if (error instanceof RemoteError) throw error;
        if (error instanceof ClientError) throw faultOf(this.server, error.response);
        throw unreachable(this.server, error);
      });
    if (!isRecord(response.data)) throw faultOf(this.server, response);
    return { data: response.data, complaints: complaintsOf(response.errors) };
  }
}

/** graphql-request cannot tell a login page that answers 200 from a cut connection, so look first. */
function fetchJson(server: Server): typeof fetch {
  return async (url, init) => {
    const response = await fetch(url, init);
    const { ok, status, headers } = response;
    const body = await bodyWithin(LARGEST_REPLY, response);
    if (!body) throw tooLarge(server, `over ${LARGEST_REPLY} MB`);
    if (isTooDense(body)) throw tooLarge(server, TOO_DENSE);
    if (!ok || headers.get('content-type')?.includes('json'))
      return new Response(body.length > 0 ? body : null, { status, headers });
    throw faultOf(server, { status, headers, body: body.toString() });
  };
}

function isPassing(error: unknown): boolean {
  if (isFault(error, 'not-graphql')) return (error.details.status ?? 0) >= 500;
  return isFault(error, 'unreachable');
}
