import { InputError } from '../../model/errors.ts';
import type { FileDetails, SceneDetails } from '../../model/scene.ts';
import { isVideoName } from '../disk/paths.ts';
import { asText } from './filters.ts';
import { NAME_FIELDS, nameValue } from './name-fields.ts';
import { LONGEST_NAME, safeName, withinName } from './safe-names.ts';
import { Template, type TemplateValue } from './template.ts';

/** Where a video should be, below some folder. */
export interface WantedName {
  folders: string[];
  stem: string;
  /** With its dot. */
  extension: string;
}

const NAME_FIELD_NAMES = Object.keys(NAME_FIELDS);

/** Bytes kept free for the ending of a companion file, so that adding one later changes no name. */
const ROOM_FOR_ENDINGS = 24;
const EXTENSION = /\.(\{\s*ext\b[^{}]*\})\s*$/;
const SEPARATOR = /[/\\]/;

/** A template for a video's path. Only its own text makes folders, and a video keeps its extension. */
export class PathTemplate {
  private readonly stem: Template;
  private readonly extension: Template;
  private readonly fieldsInFolders: number;

  constructor(readonly text: string) {
    const stem = text.replace(EXTENSION, '');
    this.stem = new Template(stem, NAME_FIELD_NAMES);
    this.extension = new Template(EXTENSION.exec(text)?.[1] ?? '{ext}', NAME_FIELD_NAMES);
    const parts = stem.replace(/\{[^{}]*\}/g, '{}').split(SEPARATOR);
    this.fieldsInFolders = parts.slice(0, -1).join('').split('{}').length - 1;
    if (parts.includes('..') || /^[a-z]:[/\\]/i.test(text))
      throw new InputError('A template cannot leave its folder. Take ".." or the drive out of it.');
    if (isVideoName(stem))
      throw new InputError('A video keeps its format, so end the template with ".{ext}".');
    if (!parts.at(-1)?.includes('{}'))
      throw new InputError(`The file's name in a template needs a field, as in "{title}.{ext}".`);
  }

  /** The name that the template gives this scene, or a sentence that says why it gives none. */
  nameOf(
    scene: SceneDetails,
    file: FileDetails,
    required: readonly string[] = [],
  ): WantedName | string {
    const valueOf = (field: string): TemplateValue => nameValue(field, scene, file);
    const isEmpty = (field: string): boolean => !asText(valueOf(field) ?? '').trim();
    const lacking = required.filter(isEmpty);
    if (lacking.length > 0) return `It has no ${lacking.join(' or ')}, which is required.`;

    const [own, spelt] = [asText(valueOf('ext') ?? ''), this.extension.render(valueOf)];
    const extension = own && `.${spelt.toLowerCase() === own.toLowerCase() ? spelt : own}`;
    const lastPart = (text: string): string =>
      safeName(text.split(SEPARATOR).at(-1) ?? '', Infinity);
    const path = this.stem.render(valueOf, withinName);
    const stem = lastPart(path.endsWith(`.${own}`) ? path.slice(0, -own.length - 1) : path);
    const nothing = (): string => '';
    if (!stem || stem === lastPart(this.stem.render(nothing, nothing))) {
      const named = this.stem.fields.slice(this.fieldsInFolders);
      return named.every(isEmpty)
        ? `Its name would be empty: it has no ${[...new Set(named)].join(' or ')}.`
        : 'Its name would be empty without the characters that are not allowed in a file name.';
    }
    const folders = path
      .split(SEPARATOR)
      .slice(0, -1)
      .map((each) => safeName(each));
    return { folders: folders.filter(Boolean), stem, extension };
  }
}

/**
 * The file's name, shortened to leave room for those endings. A `number` from 2 up is added, to
 * tell it from other files of that name.
 */
export function fileNameFor(wanted: WantedName, endings: readonly string[], number = 1): string {
  const suffix = number > 1 ? ` (${String(number)})` : '';
  const room = Math.max(
    ROOM_FOR_ENDINGS,
    ...[wanted.extension, ...endings].map((each) => Buffer.byteLength(each)),
  );
  return (
    (safeName(wanted.stem, LONGEST_NAME - room - suffix.length) || '_') + suffix + wanted.extension
  );
}
