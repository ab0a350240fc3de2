// The API's description, from the table of routes and the schemas that validate their input.
import { z } from 'zod';
import type { Steward } from '../app/steward.ts';
import { Failure } from '../core/routes.ts';
import { VERSION } from '../lib/system/package.ts';
import { Batch, HistoryEntry, WriteReport } from '../model/history.ts';
import { Change, Dismissal, Proposal } from '../model/proposal.ts';
import { Problem, Run } from '../model/run.ts';
import { Origin } from '../model/statement.ts';
import { Item, Kind, Link, Picture, Ref, Value } from '../model/values.ts';
import type { AnyRoute } from './route.ts';

type Schema = z.core.JSONSchema.JSONSchema;
type Operation = Record<string, unknown>;

/** What replies share. Generated clients take their types' names from these. */
// prettier-ignore
const NAMED = {
  Batch, Change, Dismissal, Failure, HistoryEntry, Item, Kind, Link, Origin, Picture, Problem,
  Proposal, Ref, Run, Value, WriteReport,
};

const FAILURES = {
  400: 'The input is not valid.',
  401: 'The token is missing or wrong.',
  404: 'There is no such thing, or it is no longer open.',
  502: 'Stash or a Stash-Box failed.',
  503: 'Steward cannot do this now, as when its disk is full.',
  default: 'Any other failure, such as 413 for a body that is too large.',
};

const Health = z.object({ status: z.literal('ok'), version: z.string() });

const addressOf = (name: string): string => `#/components/schemas/${name}`;
const json = (schema: unknown): object => ({ 'application/json': { schema } });
const file = (type: string): object => ({ [type]: {} });

export function describeApi(
  routes: Record<string, AnyRoute>,
  steward: Steward,
): Record<string, unknown> {
  const outputs = Object.entries(routes)
    .filter(([, { produces }]) => !produces)
    .map(([key, { output }]) => [key, output] as const);
  const { replies, schemas } = describeReplies({ ...Object.fromEntries(outputs), Health });
  const pluginFolder = steward.name ? `/instances/${steward.name}/plugin` : '/plugin';
  const paths: Record<string, Record<string, Operation>> = {
    '/health': openPath('getHealth', 'Whether Steward is up.', json(replies.Health)),
    [`${pluginFolder}/index.yml`]: openPath(
      'getPluginIndex',
      "The plugin's package index, for Stash.",
      file('text/yaml'),
    ),
    [`${pluginFolder}/steward.zip`]: openPath(
      'getPlugin',
      'The plugin itself, for Stash.',
      file('application/zip'),
    ),
  };
  for (const [key, route] of Object.entries(routes)) {
    const [method, pattern] = key.split(' ') as [string, string];
    const path = `/api/v1${pattern.replace(/:(\w+)/g, '{$1}')}`;
    const content = route.produces ? file(route.produces) : json(replies[key]);
    (paths[path] ??= {})[method.toLowerCase()] = {
      operationId: operationIdOf(key),
      summary: route.summary,
      tags: [/\w+/.exec(pattern)?.[0]],
      ...describeRequest(method, pattern, route, steward),
      responses: {
        200: { description: 'Done.', content },
        ...mapFailures((status) => ({ $ref: `#/components/responses/${status}` })),
      },
    };
  }
  const { public_url: publicUrl } = steward.settings;
  return {
    openapi: '3.1.0',
    info: { title: 'Steward', version: VERSION, license: { name: 'MIT', identifier: 'MIT' } },
    servers: [...(publicUrl ? [{ url: publicUrl.replace(/\/$/, '') }] : []), { url: '/' }],
    security: [{ token: [] }],
    paths,
    components: {
      schemas,
      responses: mapFailures((_, description) => ({
        description,
        content: json({ $ref: addressOf('Failure') }),
      })),
      securitySchemes: {
        token: { type: 'http', scheme: 'bearer', description: 'See "steward doctor --link".' },
      },
    },
  };
}

const mapFailures = (describe: (status: string, words: string) => object): object =>
  Object.fromEntries(
    Object.entries(FAILURES).map(([status, words]) => [status, describe(status, words)]),
  );

function openPath(operationId: string, summary: string, content: object): { get: Operation } {
  const responses = { 200: { description: 'Done.', content } };
  return { get: { operationId, summary, tags: ['open'], security: [], responses } };
}

/** `POST /batches/:id/undo` is `postBatchesByIdUndo`. */
const operationIdOf = (key: string): string =>
  key
    .replace(/^\w+/, (method) => method.toLowerCase())
    .replaceAll(':', 'by ')
    .replace(/\W+(\w)/g, (_, letter: string) => letter.toUpperCase());

/** All at once, so that they can refer to the named schemas. */
function describeReplies(outputs: Record<string, z.ZodType>): {
  replies: Record<string, unknown>;
  schemas: Record<string, Schema>;
} {
  const registry = z.registry<{ id: string }>().add(z.object(outputs), { id: 'replies' });
  for (const [id, schema] of Object.entries(NAMED)) registry.add(schema, { id });
  const { replies, ...schemas } = z.toJSONSchema(registry, {
    uri: addressOf,
    // Later releases may add keys.
    override({ jsonSchema }) {
      if (jsonSchema.additionalProperties === false) delete jsonSchema.additionalProperties;
    },
  }).schemas;
  for (const schema of Object.values(schemas)) {
    delete schema.$id;
    delete schema.$schema;
  }
  return { replies: replies?.properties ?? {}, schemas };
}

/** A route has one schema for its path together with its query or body. This takes it apart. */
function describeRequest(
  method: string,
  pattern: string,
  route: AnyRoute,
  steward: Steward,
): object {
  const input = route.describedInput?.(steward) ?? route.input;
  const { $schema, ...whole } = z.toJSONSchema(input, { io: 'input', cycles: 'throw' });
  const { properties = {}, required = [] } = whole;
  const isInPath = (name: string): boolean => pattern.split('/').includes(`:${name}`);
  const hasJsonBody = !route.accepts && !['GET', 'DELETE'].includes(method);
  const isParameter = (name: string): boolean => isInPath(name) || !hasJsonBody;

  const fields = Object.entries(properties) as [string, Schema][];
  const parameters = fields
    .filter(([name]) => isParameter(name))
    .map(([name, { description, ...schema }]) => ({
      name,
      in: isInPath(name) ? 'path' : 'query',
      required: required.includes(name),
      description,
      schema,
    }));
  if (route.accepts)
    return { parameters, requestBody: { required: true, content: file(route.accepts) } };
  if (!hasJsonBody) return { parameters };

  const body = whole.properties && {
    ...whole,
    properties: Object.fromEntries(fields.filter(([name]) => !isParameter(name))),
    required: required.filter((name) => !isParameter(name)),
  };
  const isNeeded = !body || body.required.length > 0;
  return { parameters, requestBody: { required: isNeeded, content: json(body ?? whole) } };
}
