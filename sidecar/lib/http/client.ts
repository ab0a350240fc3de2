import { setTimeout as sleep } from 'node:timers/promises';
import type { TypedDocumentNode } from '@graphql-typed-document-node/core';
import { print, stripIgnoredCharacters, type DocumentNode } from 'graphql';
import { ClientError, GraphQLClient } from 'graphql-request';
import PQueue from 'p-queue';
import { isRecord } from '../../model/collections.ts';
import { isTooDense, TOO_DENSE } from '../../model/sizes.ts';
import { isMutation, numberVariables, repeatOperation, splitReply } from './aliases.ts';
import { bodyWithin } from './body.ts';
import { isRemoteError, isTemporary, isTooLarge, RemoteError, type ReplyError } from './errors.ts';
import { RequestSize, type ItemLimits } from './request-size.ts';
import {
  replyErrorsOf,
  errorOfReply,
  refused,
  tooLarge,
  unreachable,
  type Server,
} from './server.ts';

export interface ClientOptions {
  /** In milliseconds. */
  timeout: number;
  /** The first pause before a read is tried again, in milliseconds; it doubles. */
  backOff: number;
  /** Sends the requests, in place of the global `fetch`. */
  fetch?: typeof fetch;
}

export const DEFAULT_OPTIONS: ClientOptions = { timeout: 30_000, backOff: 500 };

/** One item's part of an aliased batch. With an error, `data` is whatever still arrived. */
export type Answer<Data> =
  { data: Data; error?: undefined } | { data: Partial<Data>; error: RemoteError };

interface Reply {
  data: Record<string, unknown>;
  complaints: ReplyError[];
  milliseconds: number;
}

/** How a read of many items is cut into requests. */
export interface Sizing extends ItemLimits {
  /** Whether this error may mean that the request had too many items. */
  meansTooMany?: (error: RemoteError) => boolean;
}

/** The answer for the first `count` of the items that were wanted. */
export interface Part<Result> {
  count: number;
  result: Result;
}

const ALIASED: Sizing = { first: 25, most: 100 };
const ONE: Sizing = { first: 1, most: 1 };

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

/** The text of each operation, by the number of items that it is for. */
const texts = new WeakMap<DocumentNode, Map<number, string>>();

/** Typed operations against one server. Queries are retried; a mutation is never sent twice. */
export class GraphqlClient {
  private readonly client: GraphQLClient;
  private readonly sizes = new WeakMap<DocumentNode, Map<number, RequestSize>>();
  private pausedUntil = 0;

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
      fetch: fetchJson(server, options),
    });
  }

  async request<Data, Variables extends object>(
    document: TypedDocumentNode<Data, Variables>,
    variables: Variables,
  ): Promise<Data> {
    if (isMutation(document)) return (await this.sendSingle(document, variables)).data as Data;
    return (await this.requestSome(document, 1, ONE, () => variables)).result;
  }

  /** A query for as many of the wanted items as the server takes in one request. */
  async requestSome<Data, Variables extends object>(
    document: TypedDocumentNode<Data, Variables>,
    wanted: number,
    sizing: Sizing,
    variablesFor: (count: number) => Variables,
  ): Promise<Part<Data>> {
    const { count, result } = await this.read(document, wanted, sizing, (n) =>
      this.sendSingle(document, variablesFor(n)),
    );
    return { count, result: result.data as Data };
  }

  /**
   * Runs an operation for each set of variables. Each succeeds or fails alone. Queries take as many
   * requests as they need. Mutations go in one, since only the caller can tell what to send again.
   */
  async requestEach<Data, Variables extends object>(
    document: TypedDocumentNode<Data, Variables>,
    each: readonly Variables[],
    sizing = ALIASED,
  ): Promise<Answer<Data>[]> {
    if (each.length === 0) return [];
    if (isMutation(document))
      return this.answersIn(document, each.length, await this.sendAliased(document, each));
    const answers: Answer<Data>[] = [];
    while (answers.length < each.length) {
      const start = answers.length;
      const { count, result } = await this.read(document, each.length - start, sizing, (n) =>
        this.sendAliased(document, each.slice(start, start + n)),
      );
      answers.push(...this.answersIn<Data>(document, count, result));
    }
    return answers;
  }

  /** How many items of this operation the server is known to accept in one request. */
  sizeOf(document: DocumentNode, sizing: Sizing): RequestSize {
    const byLimit = this.sizes.get(document) ?? new Map<number, RequestSize>();
    const size = byLimit.get(sizing.most) ?? new RequestSize(sizing, this.options.timeout);
    this.sizes.set(document, byLimit.set(sizing.most, size));
    return size;
  }

  /**
   * Retries with fewer items after each failure. The last try has only one item, so if that fails
   * too, the size was not the cause.
   */
  private async read(
    document: DocumentNode,
    wanted: number,
    sizing: Sizing,
    ask: (count: number) => Promise<Reply>,
  ): Promise<Part<Reply>> {
    const size = this.sizeOf(document, sizing);
    for (let failures = 0; ;) {
      const items = failures < RETRIES ? Math.min(wanted, size.items) : 1;
      try {
        const result = await ask(items);
        size.noteAnswer({ items }, result.milliseconds);
        return { count: items, result };
      } catch (error) {
        const wasTooMany =
          items > 1 &&
          isRemoteError(error, 'refused') &&
          (isTooLarge(error) || sizing.meansTooMany?.(error));
        if (!wasTooMany && !(isTemporary(error) && failures < RETRIES)) throw error;
        size.noteFailure({ items });
        if (!wasTooMany) await sleep(this.options.backOff * 2 ** failures++);
      }
    }
  }

  private async sendSingle(document: DocumentNode, variables: object): Promise<Reply> {
    const reply = await this.send(this.textOf(document, 0), variables);
    if (reply.complaints.length > 0) throw refused(this.server, reply.complaints);
    return reply;
  }

  private async sendAliased(document: DocumentNode, each: readonly object[]): Promise<Reply> {
    const reply = await this.send(this.textOf(document, each.length), numberVariables(each));
    const general = reply.complaints.filter(({ path }) => !path?.length);
    if (general.length > 0) throw refused(this.server, general);
    return reply;
  }

  private answersIn<Data>(document: DocumentNode, count: number, reply: Reply): Answer<Data>[] {
    return splitReply(document, count, reply).map(({ data, complaints }) => {
      if (complaints.length === 0) return { data: data as Data };
      const error = refused(this.server, complaints);
      if (error.code === 'key-refused') throw error;
      return { data: data as Partial<Data>, error };
    });
  }

  /** A count of zero is the operation as it was written. */
  private textOf(document: DocumentNode, count: number): string {
    const byCount = texts.get(document) ?? new Map<number, string>();
    const text =
      byCount.get(count) ??
      stripIgnoredCharacters(print(count ? repeatOperation(document, count) : document));
    texts.set(document, byCount.set(count, text));
    return text;
  }

  /**
   * Waits and retries when the server limits the rate. It has not run such a request, so even a
   * write is safe to send again.
   */
  private async send(text: string, variables: object): Promise<Reply> {
    for (let attempt = 0; ; attempt += 1) {
      try {
        return await this.queue.add(() => this.post(text, variables));
      } catch (error) {
        if (!isRemoteError(error, 'rate-limited')) throw error;
        const wait = error.details.retryAfter ?? 4 * this.options.backOff * 2 ** attempt;
        if (attempt >= RATE_LIMIT_RETRIES || wait > LONGEST_RETRY_AFTER) throw error;
        this.pausedUntil = Math.max(this.pausedUntil, Date.now() + wait);
      }
    }
  }

  private async post(text: string, variables: object): Promise<Reply> {
    while (Date.now() < this.pausedUntil) await sleep(this.pausedUntil - Date.now());
    const start = performance.now();
    const signal = AbortSignal.timeout(this.options.timeout);
    const response = await this.client
      .rawRequest({ query: text, variables, signal })
      .catch((error: unknown) => {
        if (error instanceof RemoteError) throw error;
        if (error instanceof ClientError) throw errorOfReply(this.server, error.response);
        throw unreachable(this.server, error);
      });
    if (!isRecord(response.data)) throw errorOfReply(this.server, response);
    const milliseconds = performance.now() - start;
    return { data: response.data, complaints: replyErrorsOf(response.errors), milliseconds };
  }
}

/** graphql-request cannot tell a login page that answers 200 from a cut connection, so look first. */
function fetchJson(server: Server, options: ClientOptions): typeof fetch {
  return async (url, init) => {
    const response = await (options.fetch ?? fetch)(url, init);
    const { ok, status, headers } = response;
    const body = await bodyWithin(LARGEST_REPLY, response);
    if (!body) throw tooLarge(server, `over ${LARGEST_REPLY} MB`);
    if (isTooDense(body)) throw tooLarge(server, TOO_DENSE);
    if (!ok || headers.get('content-type')?.includes('json'))
      return new Response(body.length > 0 ? body : null, { status, headers });
    throw errorOfReply(server, { status, headers, body: body.toString() });
  };
}
