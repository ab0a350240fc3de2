// Ways for a server to misbehave, for `inject`. They work on stand-ins and real servers alike.
import { rejects } from 'node:assert/strict';
import { Kind, parse, TypeInfo, visit, visitWithTypeInfo } from 'graphql';
import { invalid, loadSchema } from '../../sidecar/demo/executor.ts';
import { jsonReply, reply } from '../../sidecar/demo/listener.ts';
import type { Fault, Front, When } from './front.ts';

export const htmlPage =
  (status = 502): Fault =>
  () =>
    reply(status, 'text/html', '<html><body><h1>Down for maintenance</h1></body></html>');

export const rateLimit =
  (retryAfterSeconds = 0): Fault =>
  () => ({ status: 429, headers: { 'retry-after': String(retryAfterSeconds) } });

export const refusal =
  (message: string): Fault =>
  () =>
    jsonReply(200, { errors: [{ message }], data: null });

export const hang = (): Fault => () => new Promise(() => {});

/** The server never sees the request. */
export const cutBefore = (): Fault => () => undefined;

/** The server does what was asked, and the reply is lost. */
export const cutAfter = (): Fault => (_, proceed) => proceed().then(() => undefined);

/** The fault strikes once, and the server then stays away until the work has failed. */
export async function interrupt(
  front: Front,
  fault: Fault,
  when: When,
  work: () => Promise<unknown>,
) {
  const lastAct: Fault = async (request, proceed) => {
    const answer = await fault(request, proceed);
    mends.push(front.inject(cutBefore()));
    return answer;
  };
  const mends = [front.inject(lastAct, { times: 1, ...when })];
  await rejects(work(), /Cannot reach/);
  for (const mend of mends) mend();
}

/** A proxy that gives up on requests with a 504, and delivers them when told to. */
export function holding() {
  const held: (() => Promise<unknown>)[] = [];
  const fault: Fault = (request, proceed) => {
    held.push(proceed);
    return htmlPage(504)(request, proceed);
  };
  const deliver = async () => {
    for (const proceed of held.splice(0)) await proceed();
  };
  return { fault, deliver };
}

/** A proxy that delivers a request twice, and passes on the second answer. */
export const repeated = (): Fault => (_, proceed) => proceed().then(proceed);

/** A proxy that refuses large requests, as nginx does. */
export const bodyLimit =
  (bytes = 1024 * 1024): Fault =>
  ({ query, variables }, proceed) =>
    Buffer.byteLength(JSON.stringify({ query, variables })) > bytes
      ? reply(413, 'text/html', '<h1>413 Request Entity Too Large</h1>')
      : proceed();

/** Changes the parsed reply in place. */
export const rewrite =
  (change: (body) => void): Fault =>
  async (_, proceed) => {
    const answer = await proceed();
    if (answer?.status !== 200) return answer;
    const body = JSON.parse(String(answer.body));
    change(body);
    return jsonReply(200, body);
  };

export const stashVersion = (version: string, status = 'OK'): Fault =>
  rewrite(({ data }) => {
    if (data?.version) data.version.version = version;
    if (data?.systemStatus) data.systemStatus.status = status;
  });

/** A Stash-Box whose schema has no such fields, each given as `Type.field`. */
export function lacksFields(...fields: string[]): Fault {
  const schema = loadSchema('stash-box').types;
  return ({ query }, proceed) => {
    const info = new TypeInfo(schema);
    const faults: string[] = [];
    const Field = ({ name: { value: field } }) => {
      const type = info.getParentType()?.name;
      if (fields.includes(`${type}.${field}`)) {
        faults.push(`Cannot query field "${field}" on type "${type}".`);
      }
    };
    visit(parse(query), visitWithTypeInfo(info, { Field }));
    return faults.length > 0 ? invalid(faults) : proceed();
  };
}

export const noEditFeed = () => lacksFields('Query.queryEdits');

export const noHistory = () =>
  lacksFields('Query.queryEdits', 'Scene.edits', 'Performer.edits', 'Tag.edits');

/** Refuses a request with more aliases, or more fingerprint groups, than that. */
export const batchLimit =
  (limit: number): Fault =>
  (request, proceed) => {
    const { definitions } = parse(request.query);
    const operation = definitions.find((node) => node.kind === Kind.OPERATION_DEFINITION);
    const lists = Object.values(request.variables).filter(Array.isArray);
    const sizes = [operation?.selectionSet.selections ?? [], ...lists].map((list) => list.length);
    return Math.max(...sizes) > limit
      ? refusal('query is too complex')(request, proceed)
      : proceed();
  };

/**
 * Null in a field of one entity that is asked for by id. A lax server just sends the null; a strict
 * one reports an error, and gives null for the whole entity.
 */
export const nullIn = (id: string, field: string, manner: 'lax' | 'strict' = 'lax'): Fault =>
  rewrite((body) => {
    for (const [alias, entity] of Object.entries<Record<string, unknown> | null>(body.data ?? {})) {
      if (entity?.id !== id || !(field in entity)) continue;
      entity[field] = null;
      if (manner === 'lax') continue;
      const message = 'the requested element is null which the schema does not allow';
      body.data[alias] = null;
      body.errors = [...(body.errors ?? []), { message, path: [alias, field] }];
    }
  });
