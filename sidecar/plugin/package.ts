import { createHash } from 'node:crypto';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { strToU8, zipSync } from 'fflate';
import { dump } from 'js-yaml';
import { packagePath, VERSION } from '../lib/system/package.ts';
import { StewardError } from '../model/errors.ts';
import { PLUGIN_ID } from './protocol.ts';
import { TASKS } from './tasks.ts';

/** The plugin as Stash's package manager takes it. It is served openly, so it holds no secret. */
export interface PluginPackage {
  /** Changes whenever the contents do. */
  version: string;
  /** For `/plugin/index.yml`. */
  index: string;
  /** For `/plugin/steward.zip`. */
  zip: Buffer;
}

/** Where browsers find Steward. */
export interface BrowserAddress {
  port: number;
  publicUrl?: string;
}

export const PLUGIN_NAME = 'Steward';

const BUILT = { script: 'steward.js', styles: 'steward.css', tasks: 'tasks.js' };
/** A zip holds each file's time. A fixed one makes the same contents the same bytes. */
const ZIP_TIME = '2026-01-01T12:00:00';

export function buildPackage(address: BrowserAddress): PluginPackage {
  const files = Object.values(BUILT).map((name) => [name, readFileSync(builtPath(name))] as const);
  const manifest = manifestFor(address);
  const contents = [JSON.stringify(manifest), ...files.map(([, bytes]) => bytes)];
  const version = `${VERSION}-${sha256(contents).slice(0, 8)}`;
  const zip = zipSync(
    { [`${PLUGIN_ID}.yml`]: strToU8(dump({ ...manifest, version })), ...Object.fromEntries(files) },
    { mtime: ZIP_TIME },
  );
  const entry = {
    id: PLUGIN_ID,
    name: PLUGIN_NAME,
    version,
    date: statSync(builtPath(BUILT.script)).mtime.toISOString().slice(0, 19).replace('T', ' '),
    path: `${PLUGIN_ID}.zip`,
    sha256: sha256([zip]),
    metadata: { description: manifest.description },
  };
  return { version, index: dump([entry]), zip: Buffer.from(zip) };
}

/** Stash refuses a manifest with a key that it does not know, even `id`. */
function manifestFor({ port, publicUrl }: BrowserAddress) {
  return {
    name: PLUGIN_NAME,
    description:
      'Keeps your metadata right: sources propose, you review, and writes can be undone.',
    interface: 'js',
    exec: [BUILT.tasks],
    ui: {
      javascript: [BUILT.script],
      css: [BUILT.styles],
      // Stash may be opened under any of its host's names, so the port alone is fixed.
      csp: { 'connect-src': [publicUrl ? new URL(publicUrl).origin : `http://*:${port}`] },
    },
    tasks: TASKS.map(({ name, description, kind }) => ({
      name,
      description,
      defaultArgs: { task: kind },
    })),
  };
}

function builtPath(name: string): string {
  const path = packagePath('dist', 'plugin', name);
  if (existsSync(path)) return path;
  throw new StewardError('not-built', `${path} is missing. Run "npm run build".`);
}

function sha256(parts: readonly (string | Uint8Array)[]): string {
  return parts.reduce((hash, part) => hash.update(part), createHash('sha256')).digest('hex');
}
