import { existsSync, readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { stampOf } from '../lib/system/stamps.ts';
import { decodeText } from '../lib/text/decode.ts';
import { codeOf, InputError } from '../model/errors.ts';

export type Environment = Record<string, string | undefined>;

const CAUSES: Partial<Record<string, string>> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'this user may not read it',
};

const MOST_MEGABYTES = 2;

/** An error's message starts with `prefix`, followed by the file and the cause. */
export function readSettingsFile(file: string, prefix: string): ReturnType<typeof decodeText> {
  const errorFor = (cause?: string): InputError =>
    new InputError(`${prefix} ${file} (${cause}).`, 'bad-setting');
  let bytes: Buffer | undefined;
  try {
    if (statSync(file).size <= MOST_MEGABYTES * 1024 * 1024) bytes = readFileSync(file);
  } catch (error) {
    throw errorFor(CAUSES[codeOf(error) ?? ''] ?? codeOf(error));
  }
  if (!bytes) throw errorFor(`it is over ${MOST_MEGABYTES} MB, too large for settings`);
  return decodeText(bytes, file);
}

/** The environment and the disk, as settings are read from them. */
export class Inputs {
  /** Every file that was wanted, whether or not it was there, with its stamp at that time. */
  readonly files = new Map<string, string>();
  readonly warnings = new Set<string>();
  private readonly found = new Set<string>();
  /** The files that have been read with some text in them. */
  private readonly nonEmpty = new Set<string>();

  constructor(
    readonly env: Environment,
    /** The working folder. */
    readonly folder: string,
  ) {}

  /** A copy for a reload. It remembers only which files existed, and which had text. */
  forReload(): Inputs {
    const inputs = new Inputs(this.env, this.folder);
    for (const file of this.found) inputs.found.add(file);
    for (const file of this.nonEmpty) inputs.nonEmpty.add(file);
    return inputs;
  }

  /**
   * Whether to read an optional file. It stays true if the file is deleted later, so that a reload
   * fails instead of silently using the defaults.
   */
  expects(file: string): boolean {
    this.files.set(file, stampOf(file));
    if (existsSync(file)) this.found.add(file);
    return this.found.has(file);
  }

  /** `namedBy` is the setting or variable that gave the path, for error messages. */
  text(file: string, namedBy: string): string {
    this.files.set(file, stampOf(file));
    const { text, warning } = readSettingsFile(file, `${namedBy}: cannot read`);
    if (warning) this.warnings.add(`${file}: ${warning}`);
    if (text.trim()) this.nonEmpty.add(file);
    // A program that writes a file empties it first, and leaves it so if it fails.
    else if (this.nonEmpty.has(file))
      throw new InputError(
        `${namedBy}: ${file} has become empty. If you emptied it on purpose, restart Steward.`,
        'bad-setting',
      );
    return text;
  }

  /** From `NAME`, or from the file that `NAME_FILE` names. An empty variable is not set. */
  variable(name: string): { from: string; text: string } | undefined {
    const from = `${name}_FILE`;
    const [text, file] = [this.env[name]?.trim(), this.env[from]?.trim()];
    if (text && file)
      throw new InputError(`Set either ${name} or ${from}, not both.`, 'bad-setting');
    if (file) return { from, text: this.text(resolve(this.folder, file), from).trim() };
    return text ? { from: name, text } : undefined;
  }
}
