import type { z } from 'zod';
import type { Settings } from '../../../sidecar/app/settings/schema.ts';
import type { SettingsView } from '../../../sidecar/config/view.ts';
import type { Failure } from '../../../sidecar/core/routes.ts';
import type { Api } from '../../../sidecar/http/api.ts';
import { StewardError } from '../../../sidecar/model/errors.ts';
import { connect, forgetConnection, whyUnreachable } from './connection.ts';

export type RouteKey = keyof Api;
export type Input<Key extends RouteKey> = z.input<Api[Key]['input']>;
export type Output<Key extends RouteKey> = WithAllSettings<z.output<Api[Key]['output']>>;

/** The feature that serves the settings does not know the other features' sections. */
type WithAllSettings<Reply> = Reply extends SettingsView
  ? Omit<Reply, 'values'> & { values: Settings }
  : Reply;

type ReplyType = 'json' | 'blob';

/**
 * Calls one of the sidecar's routes. Throws a StewardError whose message can be shown to the user.
 */
export async function api<Key extends RouteKey>(
  key: Key,
  input: Input<Key>,
  signal?: AbortSignal,
): Promise<Output<Key>> {
  const { path, ...request } = requestFor(key, input);
  return (await call(path, { ...request, signal })) as Output<Key>;
}

/** For a route that `accepts` a file. */
export async function sendFile<Key extends RouteKey>(key: Key, file: Blob): Promise<Output<Key>> {
  const { path, method } = requestFor(key, {});
  return (await call(path, { method, body: file })) as Output<Key>;
}

/** For a route that `produces` a file. */
export async function fetchFile<Key extends RouteKey>(key: Key, input: Input<Key>): Promise<Blob> {
  const { path, ...request } = requestFor(key, input);
  return (await call(path, request, 'blob')) as Blob;
}

async function call(path: string, init: RequestInit, form: ReplyType = 'json'): Promise<unknown> {
  try {
    return await send(path, init, form);
  } catch (error) {
    if (isConnectionError(error)) forgetConnection();
    throw error;
  }
}

const isConnectionError = (error: unknown): boolean =>
  error instanceof StewardError && ['unreachable', 'token-refused'].includes(error.code);

function requestFor(key: string, input: object): { method: string; path: string; body?: string } {
  const [method = '', pattern = ''] = key.split(' ');
  const rest = new Map<string, unknown>(Object.entries(input));
  const path = pattern.replace(/:(\w+)/g, (_, name: string) => {
    const value = String(rest.get(name));
    rest.delete(name);
    return encodeURIComponent(value);
  });
  if (method !== 'GET' && method !== 'DELETE') {
    return { method, path, body: JSON.stringify(Object.fromEntries(rest)) };
  }
  const given = [...rest].filter(([, value]) => value !== undefined);
  const query = new URLSearchParams(given.map(([name, value]) => [name, String(value)]));
  return { method, path: given.length > 0 ? `${path}?${query}` : path };
}

async function send(path: string, init: RequestInit, form: ReplyType): Promise<unknown> {
  const connection = await connect();
  const headers = new Headers({ Authorization: `Bearer ${connection.token}` });
  if (typeof init.body === 'string') headers.set('Content-Type', 'application/json');
  const request = { ...init, headers };
  const response = await fetch(`${connection.url}/api/v1${path}`, request).catch(() => undefined);
  const reply: unknown = await response?.[response.ok ? form : 'json']().catch(() => undefined);
  init.signal?.throwIfAborted();

  if (response?.status === 401) {
    window.PluginApi.standalone?.onRefused();
    const message =
      'Steward refused the token that is saved in Stash. Restart Steward to get a new one.';
    throw new StewardError('token-refused', message);
  }
  if (response?.ok && reply !== undefined) return reply;
  const failure = (reply as Partial<Failure> | null | undefined)?.error;
  if (failure?.message) throw new StewardError(failure.code, failure.message);
  // An answer that is not Steward's comes from a proxy.
  const status = response
    ? ` Another program answered at that address, with HTTP ${response.status}.`
    : '';
  throw new StewardError('unreachable', whyUnreachable(connection, location) + status);
}
