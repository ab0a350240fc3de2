// Writes the answers into steward.yml, and leaves every other character of it as it is.
import fs from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { valueAt, withValue, type Path } from '../config/values.ts';
import { ON_WINDOWS } from '../lib/disk/paths.ts';
import { isAccessible } from '../lib/disk/reading.ts';
import { refuse, writeUserFile } from '../lib/disk/user-files.ts';
import { decodeText, UTF_8, type Encoding } from '../lib/text/decode.ts';
import { rewrite } from '../lib/text/text-file.ts';
import { YamlEditor, type Written } from '../lib/text/yaml-edit.ts';
import type { YamlMap, YamlNode } from '../lib/text/yaml-tree.ts';
import { readYaml, type YamlValue } from '../lib/text/yaml.ts';
import { InputError } from '../model/errors.ts';
import type { PathPairs } from './library.ts';

const HEADING = `# Steward's settings. "steward setup" wrote this file, and keeps what you add to it.
# Most other settings are on Steward's Settings page in Stash. "steward config show" lists them all.
`;

const COMMENTS: Partial<Record<string, string>> = {
  stash: 'Where you open Stash. Keep the file with its key private.',
  data: 'Where Steward keeps its proposals, its history and its log.',
  host: 'The address that Steward listens on. With 0.0.0.0, other computers can reach it.',
  port: 'The port that Steward listens on.',
  url: 'Where Stash reaches Steward.',
  public_url: 'Where browsers reach Steward.',
  paths: 'Library folders that this computer sees under another path than Stash does.',
};

const PRIVATE = 0o600;
const READABLE_BY_ALL = 0o004;

const childOf = (node: YamlNode | null | undefined, name: string): YamlNode | undefined =>
  node?.type === 'map'
    ? node.pairs.find((pair) => pair.name.toLowerCase() === name.toLowerCase())?.value
    : undefined;

export class SettingsFile {
  private text: string;
  /** The API key, where it goes into a file of its own. */
  private keyFile?: { path: string; key: string };
  private holdsKey = false;

  private constructor(
    readonly path: string,
    private readonly original: Buffer | undefined,
    private readonly encoding: Encoding,
  ) {
    this.text = original ? decodeText(original, path).text : HEADING;
  }

  static async open(path: string): Promise<SettingsFile> {
    const bytes = (await isAccessible(path))
      ? await fs.readFile(path).catch(refuse('read', path))
      : undefined;
    return new SettingsFile(path, bytes, bytes ? decodeText(bytes, path).encoding : UTF_8);
  }

  get isNew(): boolean {
    return !this.original;
  }

  textAt(path: string[]): string | undefined {
    const node = this.nodeAt(path);
    return node?.type === 'scalar' ? (node.value ?? undefined) : undefined;
  }

  /** For a key that the user wrote into the file. Its mode is theirs to change: a service may need it. */
  async showsKeyToOthers(stash: string[]): Promise<boolean> {
    const key = this.textAt([...stash, 'api_key']);
    if (ON_WINDOWS || this.holdsKey || !key || key.startsWith('${')) return false;
    return ((await fs.stat(this.path)).mode & READABLE_BY_ALL) !== 0;
  }

  /** The value must be a text, or else new to the file. */
  set(path: string[], value: Written): void {
    const [top = ''] = path;
    if (!this.nodeAt([top])) {
      this.edit(
        (editor) =>
          editor.append(withValue({}, path, value) as Record<string, Written>, COMMENTS[top]),
        path,
      );
      return;
    }
    const depth = path.findIndex((_, end) => this.nodeAt(path.slice(0, end + 1))?.type !== 'map');
    const below = path.slice(depth + 1);
    const whole = below.length > 0 ? (withValue({}, below, value) as YamlValue) : value;
    this.edit(
      (editor, at) => editor.set(at(path.slice(0, depth)) as YamlMap, path[depth] ?? '', whole),
      path,
    );
  }

  /** `stash` is the path of the section that names Stash. */
  setKey(stash: string[], key: string, instance?: string): void {
    this.holdsKey = this.nodeAt([...stash, 'api_key']) !== undefined;
    if (this.holdsKey) {
      this.set([...stash, 'api_key'], key);
      return;
    }
    const name = `stash-api-key${instance ? `-${instance}` : ''}.txt`;
    this.keyFile = { path: join(dirname(this.path), name), key };
    this.set([...stash, 'api_key_file'], name);
  }

  /** `all` are the pairs in force afterwards. A list in this file replaces one that it includes. */
  setPathPair(path: string[], pair: PathPairs[number], all: PathPairs): void {
    if (this.nodeAt(path)?.type !== 'list') {
      this.set(path, all);
      return;
    }
    this.edit((editor, at) => {
      const list = at(path);
      if (list?.type !== 'list') return false;
      const item = list.items.find(
        (each) => valueAt(childOf(each, 'stash'), ['value']) === pair.stash,
      );
      return item?.type === 'map'
        ? editor.set(item, 'local', pair.local)
        : editor.prepend(list, pair);
    }, path);
  }

  /** Gives whether anything had to be written. */
  async save(): Promise<boolean> {
    const { path, keyFile, original } = this;
    if (keyFile) {
      await makePrivate(keyFile.path);
      await writeUserFile(keyFile.path, Buffer.from(`${keyFile.key}\n`));
    }
    const text = original ? decodeText(original, path).text : '';
    if (text === this.text) return keyFile !== undefined;
    if (this.holdsKey) await makePrivate(path);
    await rewrite({ path, bytes: original, text, encoding: this.encoding }, this.text);
    return true;
  }

  private nodeAt(path: string[], document = readYaml(this.text, this.path)): YamlNode | undefined {
    return path.reduce<YamlNode | undefined>(childOf, document.root ?? undefined);
  }

  private edit(
    change: (editor: YamlEditor, at: (path: string[]) => YamlNode | undefined) => unknown,
    path: Path,
  ): void {
    const document = readYaml(this.text, this.path);
    const editor = new YamlEditor(document, this.path, this.encoding);
    if (change(editor, (inner) => this.nodeAt(inner, document)) === false)
      throw new InputError(
        `${path.join('.')} is written in ${this.path} in a way that Steward cannot edit safely. Nothing was written. Change it there yourself.`,
      );
    this.text = editor.result();
  }
}

/** A file gets its mode before it gets the key. */
async function makePrivate(path: string): Promise<void> {
  await fs.appendFile(path, '', { mode: PRIVATE }).catch(refuse('write', path));
  await fs.chmod(path, PRIVATE).catch(refuse('write', path));
}
