// Writes the settings' reference page and JSON Schema from their one definition: npm run reference
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import {
  asShape,
  FILE_SHAPE,
  variantsOf,
  wordsOf,
  type Shape,
} from '../sidecar/app/settings/shape.ts';
import { VARIABLES } from '../sidecar/app/settings/variables.ts';
import { SHARED_KEYS } from '../sidecar/config/settings.ts';
import { isRecord } from '../sidecar/model/collections.ts';

const INTRODUCTION = `# Settings

Every key of \`steward.yml\`. [Configuration](configuration.md) tells how the file is read. \`[]\` is an
item of a list, and \`NAME\` a name of your choice. \`npm run reference\` writes this page.`;

const HEAD = '| Key | Type | Default | Meaning |\n| --- | --- | --- | --- |';

/** By path. */
export const referenceFiles = (): Record<string, string> => ({
  'docs/reference/settings.md': page(),
  'docs/steward.schema.json': `${JSON.stringify(editorSchema(), null, 2)}\n`,
});

function page(): string {
  const all = Object.entries(FILE_SHAPE.properties ?? {}).map(([key, each]) => ({
    key,
    shape: asShape(each),
  }));
  const general = all.filter(({ shape }) => !shape.properties);
  const table = (title: string, settings: typeof all): string =>
    [
      `## ${title}\n`,
      HEAD,
      ...new Set(settings.flatMap(({ key, shape }) => rowsOf(key, shape))),
    ].join('\n');
  const groups = all
    .filter(({ shape }) => shape.properties)
    .map((each) => table(each.shape.title ?? each.key, [each]));
  return `${[INTRODUCTION, table('General', general), ...groups].join('\n\n')}\n`;
}

function rowsOf(key: string, shape: Shape): string[] {
  return shape.properties
    ? rowsWithin(key, shape)
    : [rowOf(key, shape), ...(key === 'instances' ? [] : rowsWithin(key, shape))];
}

function rowsWithin(key: string, shape: Shape): string[] {
  const { properties = {}, items, additionalProperties: members } = shape;
  return [
    ...Object.entries(properties).flatMap(([name, each]) =>
      rowsOf(`${key}.${name}`, asShape(each)),
    ),
    ...variantsOf(shape).flatMap((variant) => rowsWithin(key, variant)),
    ...(items ? rowsWithin(`${key}[]`, asShape(items)) : []),
    ...(members ? rowsWithin(`${key}.NAME`, asShape(members)) : []),
  ];
}

function rowOf(key: string, shape: Shape): string {
  const variable = Object.keys(VARIABLES).find((name) => VARIABLES[name]?.join('.') === key);
  const meaning = [
    shape.description ?? shape.title,
    variable && `Variable: \`${variable}\`.`,
    key in SHARED_KEYS && 'One for all instances.',
  ];
  const byDefault =
    shape.default === undefined || shape.default === '' ? '' : `\`${written(shape.default)}\``;
  const cells = [`\`${key}\``, typeOf(shape), byDefault, meaning.filter(Boolean).join(' ')];
  return `| ${cells.map((cell) => cell.replaceAll('|', '\\|').replaceAll('\n', ' ')).join(' | ')} |`;
}

const written = (value: unknown): string =>
  Array.isArray(value)
    ? `[${value.map(written).join(', ')}]`
    : typeof value === 'string'
      ? value
      : JSON.stringify(value);

function typeOf(shape: Shape): string {
  const [words, variants] = [wordsOf(shape), variantsOf(shape)];
  if (shape.writeOnly) return 'secret';
  if (words.length > 0) return words.map((word) => `\`${word}\``).join(', ');
  if (variants.length > 0) return [...new Set(variants.map(typeOf))].join(' or ');
  if (shape.type === 'array') return `list of ${typeOf(asShape(shape.items))}`;
  const names: Partial<Record<string, string>> = {
    uri: 'address',
    path: 'path',
    string: 'text',
    integer: 'whole number',
    object: 'map',
  };
  return names[shape.format ?? ''] ?? names[String(shape.type)] ?? String(shape.type);
}

/** An instance's settings refer to the top-level ones, so that each stands in the schema once. */
function editorSchema(): Shape {
  const { instances, ...properties } = withFileForms(FILE_SHAPE).properties ?? {};
  const instance = asShape(asShape(instances).additionalProperties);
  const references = Object.keys(instance.properties ?? {}).map((key): [string, Shape] => [
    key,
    { $ref: `#/properties/${key}` },
  ]);
  const additionalProperties = { ...instance, properties: Object.fromEntries(references) };
  return {
    ...FILE_SHAPE,
    title: 'steward.yml',
    properties: { ...properties, instances: { ...asShape(instances), additionalProperties } },
  };
}

/** Adds what only a file can say, such as `api_key_file`, and drops what only Steward understands. */
function withFileForms(shape: Shape): Shape {
  return JSON.parse(JSON.stringify(shape), (key, value: unknown) => {
    if (key.startsWith('x-') || (key === 'format' && value === 'path')) return undefined;
    if (key === 'enum' && Array.isArray(value) && value.includes('monday'))
      return (value as string[]).flatMap((day) => [
        day,
        day.replace(/^./, (first) => first.toUpperCase()),
        day.toUpperCase(),
      ]);
    if (key !== 'properties' || !isRecord(value)) return value;
    const files = Object.keys(value)
      .filter((name) => asShape(value[name]).writeOnly)
      .map((name) => [
        `${name}_file`,
        { type: 'string', description: `A file that holds \`${name}\`.` },
      ]);
    return { ...value, ...Object.fromEntries(files) } as unknown;
  }) as Shape;
}

if (process.argv[1] === fileURLToPath(import.meta.url))
  for (const [path, text] of Object.entries(referenceFiles())) writeFileSync(path, text);
