import { unescape } from 'node:querystring';
import { z } from 'zod';
import { bodyWithin } from '../../lib/http/body.ts';
import { causeOf, excerpt, retryAfterOf } from '../../lib/http/server.ts';
import { VERSION } from '../../lib/system/package.ts';
import { censored, DeliveryError } from './provider.ts';

interface Request {
  body: unknown;
  signal: AbortSignal;
  token?: string;
  /** Other secrets to hide in errors, besides the token and the address. */
  secrets?: string[];
}

/** Shorter parts of an address are ordinary words such as `api`, and need not be hidden. */
const SHORTEST_SECRET = 6;
/** In megabytes. If a reply is larger, only its status is used. */
const LARGEST_REPLY = 1;

/** Discord and Telegram say in the body how many seconds to wait. */
const Wait = z.union([
  z.object({ retry_after: z.number() }).transform(({ retry_after }) => retry_after),
  z
    .object({ parameters: z.object({ retry_after: z.number() }) })
    .transform(({ parameters }) => parameters.retry_after),
]);

/** Posts JSON. A webhook's address is its password, so errors name only the host. */
export async function post(address: string | URL, request: Request): Promise<void> {
  const { body, signal, token = '', secrets = [] } = request;
  const url = new URL(address);
  const [username, password] = [unescape(url.username), unescape(url.password)];
  const login =
    username || password ? Buffer.from(`${username}:${password}`).toString('base64') : '';
  url.username = url.password = '';
  const parts = (url.pathname + url.search)
    .split(/[/?&=:]/)
    .flatMap((part) => [part, unescape(part)]);
  const hidden = [
    token,
    password,
    login,
    ...secrets,
    ...parts.filter(({ length }) => length >= SHORTEST_SECRET),
  ];

  const headers = new Headers({
    'Content-Type': 'application/json',
    'User-Agent': `Steward/${VERSION}`,
  });
  if (token || login) headers.set('Authorization', token ? `Bearer ${token}` : `Basic ${login}`);
  // A redirect would turn the POST into a GET that looks like a success.
  const init = { method: 'POST', redirect: 'manual', headers, signal } as const;
  const response = await fetch(url, { ...init, body: JSON.stringify(body) }).catch(
    (error: unknown) => {
      throw new DeliveryError(`Cannot reach ${url.host} (${censored(causeOf(error), hidden)}).`);
    },
  );
  if (response.ok) return response.body?.cancel().catch(() => undefined);

  const { status } = response;
  const text = (await bodyWithin(LARGEST_REPLY, response).catch(() => undefined))?.toString() ?? '';
  const words = excerpt(censored(text, hidden));
  const isFinal = status < 500 && ![408, 425, 429].includes(status);
  throw new DeliveryError(
    `${url.host} answered HTTP ${String(status)}${words && ` (${words})`}.${isFinal ? " Check the channel's settings." : ''}`,
    { isFinal, retryAfter: waitIn(text) ?? retryAfterOf(response.headers) },
  );
}

function waitIn(text: string): number | undefined {
  try {
    return Wait.parse(JSON.parse(text)) * 1000;
  } catch {
    return undefined;
  }
}
