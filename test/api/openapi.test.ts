import { readFileSync } from 'node:fs';
import { Validator } from '@seriousme/openapi-schema-validator';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { expect, it } from 'vitest';
import { API } from '../../sidecar/http/api.ts';
import { serveForTest, stewardForTest } from '../support/steward.ts';
import { bodyOf, operationsOf } from './description.ts';

async function described(settings = {}) {
  const { steward } = await stewardForTest({ settings });
  const { call } = await serveForTest(steward);
  const { body: description } = await call('GET', '/openapi.json');
  const operations = operationsOf(description);
  const find = (key) => operations.find((each) => each.key === key.replace(' ', ' /api/v1'));
  return { call, description, operations, find };
}

it('is valid OpenAPI 3.1, with every route under a name of its own', async () => {
  const { description, operations } = await described({ public_url: 'https://s.example/steward/' });
  const validator = new Validator();

  expect([await validator.validate(description), validator.version]).toEqual([
    { valid: true },
    '3.1',
  ]);
  const guarded = operations.filter(({ security }) => !security).map(({ key }) => key);
  expect(guarded.sort()).toEqual(
    Object.keys(API)
      .map((key) => key.replace(' ', ' /api/v1').replace(/:(\w+)/g, '{$1}'))
      .sort(),
  );
  expect(new Set(operations.map(({ operationId }) => operationId)).size).toBe(operations.length);
  for (const { key, path, parameters = [] } of operations) {
    const declared = parameters.filter((each) => each.in === 'path').map(({ name }) => `{${name}}`);
    expect([key, declared.sort()]).toEqual([key, path.match(/{\w+}/g)?.sort() ?? []]);
  }
  expect(description.servers[0].url).toBe('https://s.example/steward');
});

it("tells a route's path from its body, and each kind of run's options", async () => {
  const { find } = await described();
  const search = find('POST /identify/scenes/{id}/search');
  expect(search.parameters).toMatchObject([{ name: 'id', in: 'path', required: true }]);
  expect(bodyOf(search)).toEqual({
    type: 'object',
    properties: { query: { type: 'string', minLength: 1, maxLength: 1000 } },
    required: ['query'],
    additionalProperties: false,
  });

  const fits = new Ajv2020({ strict: false }).compile(bodyOf(find('POST /runs')));
  expect(fits({ kind: 'sync', options: { full: true, apply: true } })).toBe(true);
  expect(fits({ kind: 'sync' })).toBe(true);
  expect(fits({ kind: 'sync', options: { batchId: '1' } })).toBe(false);
  expect(fits({ kind: 'undo' })).toBe(false);
});

it('pages every list', async () => {
  const { operations, call } = await described();
  const replyOf = ({ responses }) => responses[200].content['application/json']?.schema ?? {};
  const isList = (reply) => reply.type === 'array' || reply.properties?.items;
  const lists = operations.filter((each) => each.method === 'GET' && isList(replyOf(each)));
  const isPaged = (list) =>
    replyOf(list).required?.includes('total') &&
    ['offset', 'limit'].every((wanted) => list.parameters.some(({ name }) => name === wanted));

  expect(lists.length).toBeGreaterThan(10);
  expect(lists.filter((list) => !isPaged(list)).map(({ key }) => key)).toEqual([]);

  const { total, items } = (await call('GET', '/runs/kinds')).body;
  expect((await call('GET', '/runs/kinds?offset=1&limit=2')).body).toEqual({
    total,
    items: items.slice(1, 3),
  });
  expect(items).toHaveLength(total);
});

it('has each route that docs/reference/scripting.md names', async () => {
  const { find } = await described();
  const page = readFileSync(new URL('../../docs/reference/scripting.md', import.meta.url), 'utf8');
  const named = [...page.matchAll(/`([A-Z]+ \/(?!health)[^`]+)`/g)].map((match) => match[1]);

  expect(named.length).toBeGreaterThan(5);
  expect(named.filter((key) => !find(key))).toEqual([]);
});
