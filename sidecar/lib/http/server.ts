import { isRecord } from '../../model/collections.ts';
import { codeOf, messageOf } from '../../model/errors.ts';
import { RemoteError, type ReplyError } from './errors.ts';

/** A GraphQL server, with the name and the advice to use in messages about it. */
export interface Server {
  name: string;
  url: string;
  apiKey: string;
  /** What to do when it cannot be reached, and when it refuses the key. */
  advice: { address: string; key: string };
}

const EXCERPT_LENGTH = 200;
const NO_CONNECTION = /^(ECONNREFUSED|ENOTFOUND|EAI_AGAIN|UND_ERR_CONNECT_TIMEOUT)$|CERT/;

/** An address without credentials or a query, either of which may hold a key. */
export function publicAddress(url: string): string {
  const parsed = URL.parse(url);
  return parsed ? parsed.origin + parsed.pathname : 'an invalid address';
}

const nameAndAddress = (server: Server): string => `${server.name} at ${publicAddress(server.url)}`;

/** Hides the API key in text from a server, which may repeat it. */
export const withoutKey = (server: Server, text: string): string =>
  server.apiKey ? text.replaceAll(server.apiKey, '[key]') : text;

const innerErrorOf = (error: unknown): unknown =>
  error instanceof Error && error.cause ? error.cause : error;

export function causeOf(error: unknown): string {
  if (error instanceof Error && error.name === 'TimeoutError') return 'no answer in time';
  const cause = innerErrorOf(error);
  const known: Record<string, string> = {
    ECONNREFUSED: 'connection refused',
    ECONNRESET: 'connection cut',
    UND_ERR_SOCKET: 'connection cut',
    ENOTFOUND: 'unknown host',
    EAI_AGAIN: 'unknown host',
    ERR_SSL_WRONG_VERSION_NUMBER: 'it does not speak HTTPS; try http://',
    ERR_SSL_PACKET_LENGTH_TOO_LONG: 'it does not speak HTTPS; try http://',
  };
  return known[codeOf(cause) ?? ''] ?? messageOf(cause);
}

export function unreachable(server: Server, error: unknown): RemoteError {
  const cause = withoutKey(server, causeOf(error));
  return new RemoteError(
    'unreachable',
    `Cannot reach ${nameAndAddress(server)} (${cause}). ${server.advice.address}`,
    { outage: server.name, neverSent: NO_CONNECTION.test(codeOf(innerErrorOf(error)) ?? '') },
  );
}

/**
 * The reply was too large to read. The code is not `refused`, because a write may have been made.
 */
export const tooLarge = (server: Server, size: string): RemoteError =>
  new RemoteError(
    'not-graphql',
    `${nameAndAddress(server)} sent a reply of ${size}. ${server.advice.address}`,
  );

export function keyRefused(server: Server): RemoteError {
  const what = server.apiKey ? 'refused the API key' : 'needs an API key';
  return new RemoteError('key-refused', `${nameAndAddress(server)} ${what}. ${server.advice.key}`, {
    outage: server.name,
  });
}

export function refused(
  server: Server,
  complaints: readonly ReplyError[],
  status?: number,
): RemoteError {
  if (complaints.some(({ message }) => /^(not authorized|unauthenticated)/i.test(message))) {
    return keyRefused(server);
  }
  const text = [...new Set(complaints.map(({ message }) => message))].slice(0, 3).join('; ');
  return new RemoteError('refused', `${server.name} refused: ${withoutKey(server, text)}`, {
    status,
    complaints,
  });
}

/** The error for an HTTP reply that carries no GraphQL data. */
export function errorOfReply(
  server: Server,
  reply: { status: number; headers: Headers; body: string; errors?: unknown },
): RemoteError {
  const { status, headers, body } = reply;
  const text = excerpt(withoutKey(server, body));
  if (status === 401) return keyRefused(server);
  // Older Stash-Boxes answer a malformed key with a 500 about the token.
  if (status === 500 && /\b(token|signature)\b/i.test(text)) return keyRefused(server);
  if (status === 429) {
    const message = `${nameAndAddress(server)} is limiting requests. Lower its requests per minute in Stash's settings.`;
    return new RemoteError('rate-limited', message, {
      status,
      outage: server.name,
      retryAfter: retryAfterOf(headers),
    });
  }
  const complaints = replyErrorsOf(reply.errors);
  if (complaints.length > 0 && status < 500) return refused(server, complaints, status);
  // An error page often starts with its own status.
  const reason = text.replace(new RegExp(`^${status}\\b\\W*`), '');
  const answer = `HTTP ${status}${reason ? `: ${reason}` : ''}`;
  if (status === 413) {
    return new RemoteError(
      'refused',
      `${server.name}, or a proxy in front of it, refused a request as too large (${answer}). ` +
        "Raise the proxy's limit on the size of a request. In nginx that is client_max_body_size, 1 MB by default.",
      { status },
    );
  }
  const target = URL.parse(headers.get('location') ?? '', server.url);
  const advice =
    status >= 300 && status < 400 && target
      ? `It redirects to ${publicAddress(target.href)}. ${server.advice.address}`
      : server.advice.address;
  return new RemoteError(
    'not-graphql',
    `${nameAndAddress(server)} did not answer as a GraphQL server (${answer}). ${advice}`,
    { status, outage: server.name },
  );
}

export function replyErrorsOf(errors: unknown): ReplyError[] {
  return (Array.isArray(errors) ? errors : []).filter(isRecord).map(({ message, path }) => ({
    message: String(message),
    path: Array.isArray(path) ? (path as (string | number)[]) : undefined,
  }));
}

const withoutMarkup = (html: string): string =>
  html
    .replace(/<[^<>]*>/g, ' ')
    .replace(/\s+/g, ' ')
    .trim();

/** The start of a reply, as plain text. A page's title is left out if the page repeats it. */
export function excerpt(body: string): string {
  const start = body.slice(0, 20 * EXCERPT_LENGTH);
  const title = /<title>[^<]*<\/title>/i.exec(start)?.[0] ?? '';
  const rest = withoutMarkup(start.replace(title, ''));
  const text = rest.includes(withoutMarkup(title)) ? rest : withoutMarkup(start);
  return text.slice(0, EXCERPT_LENGTH);
}

export function retryAfterOf(headers: Headers): number | undefined {
  const value = headers.get('retry-after');
  if (!value) return undefined;
  const wait = /^\d+$/.test(value) ? Number(value) * 1000 : Date.parse(value) - Date.now();
  return Number.isNaN(wait) ? undefined : Math.max(wait, 0);
}
