// Everything that a script can depend on, one fact to a line.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Command } from 'commander';
import { strFromU8, unzipSync } from 'fflate';
import ts from 'typescript';
import { FILE_SHAPE } from '../../sidecar/app/settings/shape.ts';
import { VARIABLES } from '../../sidecar/app/settings/variables.ts';
import { addCommands } from '../../sidecar/cli/commands.ts';
import { startDemo } from '../../sidecar/demo/demo.ts';
import { makeVideo } from '../../sidecar/demo/video.ts';
import { packagePath } from '../../sidecar/lib/system/package.ts';
import { readYaml } from '../../sidecar/lib/text/yaml.ts';
import { buildPackage } from '../../sidecar/plugin/package.ts';
import { operationsOf } from '../api/description.ts';
import { callerOf, command } from '../support/steward.ts';

export async function describeInterface(): Promise<string[]> {
  const program = new Command('steward');
  addCommands(program, () => async () => undefined);
  const demo = await startDemo([{ name: 'the test', values: { port: 0, log_level: 'error' } }]);
  try {
    const { body: description } = await callerOf(demo.url, demo.token)('GET', '/openapi.json');
    const { stdout: help } = await command(['--help'], {}, '.');
    const lines = [
      ...[...help.matchAll(/^ {2}(?:-\w, )?(--[\w-]+)/gm)].map(([, flag]) => `flag ${flag}`),
      ...program.commands.flatMap((each) => commandLines(each, 'command')),
      ...keysIn(FILE_SHAPE, 'setting ').filter((line) => !/instances\.\*\./.test(line)),
      ...Object.entries(VARIABLES).map(([name, path]) => `variable ${name} ${path.join('.')}`),
      ...taskLines(),
      ...operationsOf(description).flatMap((each) => routeLines(each)),
      ...Object.entries(description.components.schemas).flatMap(([name, schema]) =>
        keysIn(schema, `type ${name} `),
      ),
      ...(await outputLines(demo)),
      ...clientLines(),
    ];
    return [...new Set(lines)].sort();
  } finally {
    await demo.stop();
  }
}

function commandLines(each: Command, above: string): string[] {
  const own = `${above} ${each.name()}`;
  return [
    own,
    ...each.aliases().map((alias) => `${own}: alias ${alias}`),
    ...each.registeredArguments.map((_, index) => `${own}: argument ${index + 1}`),
    ...each.options.flatMap(({ short, long, argChoices = [] }) =>
      [short, long, ...argChoices.map((choice) => `${long} ${choice}`)]
        .filter(Boolean)
        .map((flag) => `${own}: ${flag}`),
    ),
    ...each.commands.flatMap((below) => commandLines(below, own)),
  ];
}

/** The keys that a JSON Schema allows, and the words that a key may hold. */
function keysIn(schema, path: string): string[] {
  if (typeof schema !== 'object') return [];
  if (schema.$ref) return [`${path} is ${schema.$ref.split('/').at(-1)}`];
  const below = (key: string) => (path.endsWith(' ') ? path + key : `${path}.${key}`);
  const words = schema.enum ?? ('const' in schema ? [schema.const] : []);
  const kindOf = (form) => form.properties?.kind?.const ?? '';
  return [
    ...words.map((word) => `${path} = ${word}`),
    ...(schema.anyOf ?? schema.oneOf ?? schema.allOf ?? []).flatMap((form) =>
      keysIn(form, kindOf(form) ? `${path}(${kindOf(form)})` : path),
    ),
    ...Object.entries(schema.properties ?? {}).flatMap(([key, part]) => [
      below(key),
      ...keysIn(part, below(key)),
    ]),
    ...keysIn(schema.items, `${path}[]`),
    ...keysIn(schema.additionalProperties, below('*')),
  ];
}

function routeLines({ key, parameters = [], requestBody, responses }): string[] {
  const jsonOf = (part) => part?.content?.['application/json']?.schema;
  return [
    `route ${key}`,
    ...parameters.map(({ name }) => `route ${key} parameter ${name}`),
    ...keysIn(jsonOf(requestBody), `route ${key} body `),
    ...keysIn(jsonOf(responses[200]), `route ${key} reply `),
  ];
}

function taskLines(): string[] {
  const files = unzipSync(buildPackage({ port: 9797 }).zip);
  const { tasks } = readYaml(strFromU8(files['steward.yml']), 'the manifest').value;
  return tasks.map(({ name, defaultArgs }) => `task ${name}: ${defaultArgs.task}`);
}

/** The keys of what commands print with `--json`, on the demo's library. */
async function outputLines({ steward, stage }): Promise<string[]> {
  const { url, api_key } = steward.settings.stash;
  const env = { STASH_URL: url, STASH_API_KEY: api_key, STEWARD_DATA: steward.store.folder };
  const folder = dirname(steward.store.folder);
  const watched = join(folder, 'downloads');
  mkdirSync(watched);
  writeFileSync(join(watched, 'Kite Day.mp4'), makeVideo('Kite Day', 60));
  writeFileSync(join(folder, 'namer.cfg'), '[namer]\nwrite_nfo = True\nmin_file_size = 0\nx = 1\n');
  const watch = { folder: watched, destination: stage.library.folder };
  await steward.changeSettings({ watch, plex: { enabled: true }, filing: { phash: false } });

  const lines: string[] = [];
  for (const line of [
    ...['review', 'dismiss --all --kind tag', 'dismissals', 'dismissals restore 1', 'history'],
    ...['apply --safe', 'history 1', 'undo', 'sync --apply', 'declare', 'endpoints', 'doctor'],
    ...['identify', 'identify list', 'identify test Kites.mp4', 'identify search 1 Ferry'],
    ...['identify phashes', 'identify fingerprints', 'mapping export -o all.yaml', 'scrape list'],
    ...['mapping generate videos', 'mapping import all.yaml', 'nfo import', 'nfo export'],
    ...['organize --template {title}.{ext}', 'watch list', 'suggest -f Kites.mp4', 'plex url'],
    ...['rename -d downloads -m --dry-run', 'plex misses --clear', 'plex preview 1', 'backup'],
    ...['backup --list', 'config set sync.pictures true', 'config import namer.cfg --dry-run'],
    ...['doctor --link', 'history 999'],
  ]) {
    const { json } = await command([...line.split(' '), '--json'], env, folder);
    lines.push(...keysOf(json(), `output of "${line}": `));
  }
  return lines;
}

/** The keys of these depend on the library, and not on the command. */
const VALUES = /\.(before|after|local|base|incoming|value|fields|options)$/;

function keysOf(value: unknown, path: string): string[] {
  if (Array.isArray(value)) return value.flatMap((item) => keysOf(item, `${path}[]`));
  if (typeof value !== 'object' || value === null || VALUES.test(path)) return [];
  return Object.entries(value).flatMap(([key, each]) => [
    `${path}.${key}`,
    ...keysOf(each, `${path}.${key}`),
  ]);
}

/** Each export of `stash-steward/client`, with its public members and theirs. */
function clientLines(): string[] {
  const entry = packagePath('dist/sidecar/client/index.d.ts');
  const program = ts.createProgram([entry], { module: ts.ModuleKind.NodeNext, types: [] });
  const checker = program.getTypeChecker();
  const isOurs = (symbol: ts.Symbol) =>
    symbol.declarations?.some(
      (node) =>
        node.getSourceFile().fileName.includes('/dist/sidecar/') &&
        !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier),
    ) && !symbol.name.startsWith('_');
  const membersOf = (type: ts.Type, path: string, depth: number): string[] =>
    (depth > 0 ? checker.getPropertiesOfType(type).filter(isOurs) : []).flatMap((member) => [
      `${path}.${member.name}`,
      ...membersOf(checker.getTypeOfSymbol(member), `${path}.${member.name}`, depth - 1),
    ]);
  const module = checker.getSymbolAtLocation(program.getSourceFile(entry));
  return checker.getExportsOfModule(module).flatMap((symbol) => {
    const path = `client ${symbol.name}`;
    const type = checker.getDeclaredTypeOfSymbol(symbol);
    return [path, ...membersOf(type, path, symbol.name === 'StashClient' ? 2 : 1)];
  });
}
