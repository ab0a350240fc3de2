config:
  useTypeImports: true
  skipTypename: true
  enumType: string-literal
  scalars:
    ID: string
    Time: string
    Timestamp: string
    Date: string
    Int64: number
    Map: Record<string, unknown>
    PluginConfigMap: Record<string, Record<string, unknown> | undefined>
generates:
  sidecar/servers/stash/generated.ts:
    schema: graphql/stash/schema.graphql
    documents: [graphql/stash/*.graphql, '!graphql/stash/schema.graphql']
    plugins: [typescript-operations, typed-document-node]
  sidecar/servers/stash-box/generated.ts:
    schema: graphql/stash-box/schema.graphql
    documents: [graphql/stash-box/*.graphql, '!graphql/stash-box/schema.graphql']
    plugins: [typescript-operations, typed-document-node]
  sidecar/demo/generated/stash.ts:
    schema: graphql/stash/schema.graphql
    documents: graphql/stash/seeding/*.graphql
    plugins: [typescript-operations, typed-document-node]
  sidecar/demo/generated/stash-box.ts:
    schema: graphql/stash-box/schema.graphql
    documents: graphql/stash-box/seeding/*.graphql
    plugins: [typescript-operations, typed-document-node]
ignoreNoDocuments: true
