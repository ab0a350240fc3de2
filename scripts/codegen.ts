// Generates the types of the operations in graphql/. It calls GraphQL Code Generator's core, because
// that project's command line needs Node 22. The override in package.json keeps the core on Node 20.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { codegen } from '@graphql-codegen/core';
import * as typedDocumentNode from '@graphql-codegen/typed-document-node';
import * as operations from '@graphql-codegen/typescript-operations';
import { buildASTSchema, lexicographicSortSchema, parse, type DocumentNode } from 'graphql';
import { packagePath } from '../sidecar/lib/system/package.ts';

const OUTPUTS = [
  { file: 'sidecar/servers/stash/generated.ts', server: 'stash', folder: '' },
  { file: 'sidecar/servers/stash-box/generated.ts', server: 'stash-box', folder: '' },
  { file: 'sidecar/demo/generated/stash.ts', server: 'stash', folder: 'seeding' },
  { file: 'sidecar/demo/generated/stash-box.ts', server: 'stash-box', folder: 'seeding' },
];

const CONFIG = {
  useTypeImports: true,
  skipTypename: true,
  enumType: 'string-literal',
  scalars: {
    ID: 'string',
    Time: 'string',
    Timestamp: 'string',
    Date: 'string',
    Int64: 'number',
    Map: 'Record<string, unknown>',
    PluginConfigMap: 'Record<string, Record<string, unknown> | undefined>',
  },
};

const read = (path: string): DocumentNode => parse(readFileSync(path, 'utf8'));

for (const { file, server, folder } of OUTPUTS) {
  const schema = read(packagePath('graphql', server, 'schema.graphql'));
  const documents = readdirSync(packagePath('graphql', server, folder))
    .filter((name) => name.endsWith('.graphql') && name !== 'schema.graphql')
    .sort()
    .map((name) => packagePath('graphql', server, folder, name))
    .map((location) => ({ location, document: read(location) }));
  const code = await codegen({
    filename: file,
    schema,
    schemaAst: lexicographicSortSchema(buildASTSchema(schema)),
    documents,
    config: CONFIG,
    plugins: [{ operations: {} }, { typedDocumentNode: {} }],
    pluginMap: { operations, typedDocumentNode },
  });
  writeFileSync(packagePath(file), code);
}
